/** Tools that work on a component's source. */
@NullMarked
package dev.lissom.language;

import org.jspecify.annotations.NullMarked;
