/** A client of the native esbuild, over the protocol of its {@code --service} mode. */
@NullMarked
package dev.lissom.build.internal.esbuild;

import org.jspecify.annotations.NullMarked;
