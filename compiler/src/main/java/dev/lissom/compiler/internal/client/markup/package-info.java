/** Turns the markup into DOM templates, and the code that brings them to life. */
@NullMarked
package dev.lissom.compiler.internal.client.markup;

import org.jspecify.annotations.NullMarked;
