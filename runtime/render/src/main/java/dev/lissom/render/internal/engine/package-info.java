/** What the renderer asks of a JavaScript engine, and GraalJS as one. Not API. */
@NullMarked
package dev.lissom.render.internal.engine;

import org.jspecify.annotations.NullMarked;
