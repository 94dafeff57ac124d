/** CSS: its parser and its tree. */
@NullMarked
package dev.lissom.compiler.internal.css;

import org.jspecify.annotations.NullMarked;
