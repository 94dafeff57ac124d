/** Runs the hooks of the Vite plugins and the preprocessors that an app's configs hold. */
@NullMarked
package dev.lissom.build.internal.plugins;

import org.jspecify.annotations.NullMarked;
