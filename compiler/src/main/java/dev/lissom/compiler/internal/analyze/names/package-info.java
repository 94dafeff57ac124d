/** Declares every name of a file, and finds what each use refers to. */
@NullMarked
package dev.lissom.compiler.internal.analyze.names;

import org.jspecify.annotations.NullMarked;
