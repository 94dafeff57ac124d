/** The catalogue of errors and warnings, and the means to raise them. */
@NullMarked
package dev.lissom.compiler.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
