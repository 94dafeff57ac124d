/** Bundles a project's modules in memory, with the compiler and the embedded runtime. */
@NullMarked
package dev.lissom.build.internal.bundle;

import org.jspecify.annotations.NullMarked;
