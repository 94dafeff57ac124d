/** The copy of Svelte's runtime that is bundled, and its parts that can be left out. */
@NullMarked
package dev.lissom.build.internal.bundle.runtime;

import org.jspecify.annotations.NullMarked;
