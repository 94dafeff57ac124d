/** Turns the markup into statements that write HTML. */
@NullMarked
package dev.lissom.compiler.internal.server.markup;

import org.jspecify.annotations.NullMarked;
