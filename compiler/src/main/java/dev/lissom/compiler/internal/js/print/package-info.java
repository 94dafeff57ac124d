/** Turns a JavaScript tree into text and a source map. */
@NullMarked
package dev.lissom.compiler.internal.js.print;

import org.jspecify.annotations.NullMarked;
