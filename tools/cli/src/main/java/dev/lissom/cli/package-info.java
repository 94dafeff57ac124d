/** The {@code lissom} command. */
@NullMarked
package dev.lissom.cli;

import org.jspecify.annotations.NullMarked;
