/** Generates the program that runs in the browser. */
@NullMarked
package dev.lissom.compiler.internal.client;

import org.jspecify.annotations.NullMarked;
