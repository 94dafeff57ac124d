/**
 * Rewrites the language extensions into plain Svelte and calls of the runtime, keeping the
 * positions of what the user wrote. Later packages meet no extension, only a few general nodes that
 * Svelte has no spelling for.
 */
@NullMarked
package dev.lissom.compiler.internal.lower;

import org.jspecify.annotations.NullMarked;
