/** V8 as the renderer's engine, through Javet. Not API: being on the class path is enough. */
@NullMarked
package dev.lissom.renderv8.internal;

import org.jspecify.annotations.NullMarked;
