package dev.lissom.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that is wrong with a source. */
public final class CheckResult {
  private final List<Diagnostic> diagnostics;
  private final Advisories advisories;

  CheckResult(List<Diagnostic> found, Advisories advisories) {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingInt(one -> one.start() == null ? -1 : one.start().character()));
    diagnostics = List.copyOf(sorted);
    this.advisories = advisories;
  }

  /** The errors and the warnings in source order, after those that have no place. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** As {@link CompileResult#isAdvisory}. */
  public boolean isAdvisory(Diagnostic warning) {
    return advisories.contains(warning);
  }
}
