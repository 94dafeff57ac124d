/** Finds the class names that Tailwind 4 is to make rules for. */
@NullMarked
package dev.lissom.build.internal.tailwind;

import org.jspecify.annotations.NullMarked;
