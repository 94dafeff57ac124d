/** The inside of the compiler. Nothing in this package or below it is public API. */
@NullMarked
package dev.lissom.compiler.internal;

import org.jspecify.annotations.NullMarked;
