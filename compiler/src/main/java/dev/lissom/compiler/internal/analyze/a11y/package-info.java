/** The warnings about accessibility, which look at one element and its closest relatives. */
@NullMarked
package dev.lissom.compiler.internal.analyze.a11y;

import org.jspecify.annotations.NullMarked;
