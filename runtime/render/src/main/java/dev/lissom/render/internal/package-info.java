/** The parts of the renderer. Not API. */
@NullMarked
package dev.lissom.render.internal;

import org.jspecify.annotations.NullMarked;
