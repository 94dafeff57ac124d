/** Turns the text of a component into its tree. */
@NullMarked
package dev.lissom.compiler.internal.template.parse;

import org.jspecify.annotations.NullMarked;
