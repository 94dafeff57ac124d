/** Scopes and the bindings that they declare. */
@NullMarked
package dev.lissom.compiler.internal.js.scope;

import org.jspecify.annotations.NullMarked;
