/** Hears of changes to files. */
@NullMarked
package dev.lissom.dev.internal.watch;

import org.jspecify.annotations.NullMarked;
