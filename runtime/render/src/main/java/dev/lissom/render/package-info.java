/** Renders Svelte components to HTML. Start at {@link dev.lissom.render.Renderer}. */
@NullMarked
package dev.lissom.render;

import org.jspecify.annotations.NullMarked;
