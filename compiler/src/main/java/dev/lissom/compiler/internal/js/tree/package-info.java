/** The JavaScript tree, which holds both what users write and what the compiler emits. */
@NullMarked
package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.NullMarked;
