/** The only package that knows GraalJS, so that its jars may be absent or load late. */
@NullMarked
package dev.lissom.engine.internal.graal;

import org.jspecify.annotations.NullMarked;
