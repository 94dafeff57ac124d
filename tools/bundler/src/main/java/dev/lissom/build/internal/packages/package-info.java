/** Installs npm packages with the embedded pnpm, and tells when there is no need to. */
@NullMarked
package dev.lissom.build.internal.packages;

import org.jspecify.annotations.NullMarked;
