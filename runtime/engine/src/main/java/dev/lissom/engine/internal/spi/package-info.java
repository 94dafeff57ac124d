/** What V8 and GraalJS each provide. Not API. */
@NullMarked
package dev.lissom.engine.internal.spi;

import org.jspecify.annotations.NullMarked;
