/** Writes props as JSON, and watches for what should not go to a browser. */
@NullMarked
package dev.lissom.pages.internal.props;

import org.jspecify.annotations.NullMarked;
