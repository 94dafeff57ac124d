/** The modules that a run of esbuild has found, and detours for their imports in the next. */
@NullMarked
package dev.lissom.build.internal.bundle.graph;

import org.jspecify.annotations.NullMarked;
