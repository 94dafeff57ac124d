/** The parser for JavaScript modules and for TypeScript, whose types it erases as it reads. */
@NullMarked
package dev.lissom.compiler.internal.js.parse;

import org.jspecify.annotations.NullMarked;
