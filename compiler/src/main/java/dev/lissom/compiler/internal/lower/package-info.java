/**
 * Rewrites the language extensions into plain Svelte and calls of the runtime, keeping the
 * positions of what the user wrote. No later package knows that the extensions exist.
 */
@NullMarked
package dev.lissom.compiler.internal.lower;

import org.jspecify.annotations.NullMarked;
