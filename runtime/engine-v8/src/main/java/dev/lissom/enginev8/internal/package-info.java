/** V8 as an engine. Not API: being on the class path is enough. */
@NullMarked
package dev.lissom.enginev8.internal;

import org.jspecify.annotations.NullMarked;
