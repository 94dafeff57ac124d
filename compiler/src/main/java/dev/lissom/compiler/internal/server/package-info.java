/** Generates the code that renders a component to a string. */
@NullMarked
package dev.lissom.compiler.internal.server;

import org.jspecify.annotations.NullMarked;
