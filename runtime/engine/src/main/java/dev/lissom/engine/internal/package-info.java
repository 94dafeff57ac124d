/** Runs JavaScript on V8 or GraalJS, for rendering and the tools. Not API. */
@NullMarked
package dev.lissom.engine.internal;

import org.jspecify.annotations.NullMarked;
