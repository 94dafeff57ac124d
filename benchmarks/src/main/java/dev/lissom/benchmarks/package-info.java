/** Lissom's side of the benchmarks, started by {@code benchmarks/run}. */
@NullMarked
package dev.lissom.benchmarks;

import org.jspecify.annotations.NullMarked;
