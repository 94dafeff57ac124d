/** The Svelte compiler's public API. Start at {@link dev.lissom.compiler.Lissom}. */
@NullMarked
package dev.lissom.compiler;

import org.jspecify.annotations.NullMarked;
