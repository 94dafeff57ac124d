package dev.lissom.cli;

import dev.lissom.build.internal.report.Problem;

/** Where a batch sends its diagnostics, in order and one at a time. */
interface Report {
  void add(Problem problem);

  /** Comes after the last problem. */
  default void finish() {}
}
