/** The tree of a component: its scripts, markup and style. */
@NullMarked
package dev.lissom.compiler.internal.template.tree;

import org.jspecify.annotations.NullMarked;
