/** Scopes a component's style: checks it, matches it against the markup and rewrites it. */
@NullMarked
package dev.lissom.compiler.internal.analyze.style;

import org.jspecify.annotations.NullMarked;
