/** The dev server's facade for the command line. */
@NullMarked
package dev.lissom.dev.internal;

import org.jspecify.annotations.NullMarked;
