package dev.lissom.compiler.internal.diagnostic;

import org.jspecify.annotations.Nullable;

/** Ends a compilation at its first error. It has no stack trace, so speculation can afford it. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final transient Finding finding;

  Fault(Finding finding) {
    super(finding.code().name(), null, false, false);
    this.finding = finding;
  }

  /** The same error with a fix for this very case, if there is one. */
  public Fault advising(@Nullable String advice) {
    return advice == null
        ? this
        : new Fault(
            new Finding(
                finding.code(), finding.start(), finding.end(), finding.details(), false, advice));
  }
}
