/** Turns the user's JavaScript into calls of the client runtime. */
@NullMarked
package dev.lissom.compiler.internal.client.script;

import org.jspecify.annotations.NullMarked;
