/** A project's {@code lissom.json}. */
@NullMarked
package dev.lissom.build.internal.settings;

import org.jspecify.annotations.NullMarked;
