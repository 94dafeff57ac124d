/** Rewrites the extensions as plain Svelte, in the author's own text, with one class for each. */
@NullMarked
package dev.lissom.language.internal.eject;

import org.jspecify.annotations.NullMarked;
