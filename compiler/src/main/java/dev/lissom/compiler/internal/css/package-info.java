/** CSS: its parser, its tree and its printer. */
@NullMarked
package dev.lissom.compiler.internal.css;

import org.jspecify.annotations.NullMarked;
