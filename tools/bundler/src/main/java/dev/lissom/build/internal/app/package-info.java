/** Builds an app from its {@code index.html} into a folder that any web server can serve. */
@NullMarked
package dev.lissom.build.internal.app;

import org.jspecify.annotations.NullMarked;
