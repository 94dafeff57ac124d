package dev.lissom.compiler.internal.diagnostic;

/** Ends a compilation at its first error. It has no stack trace, so speculation can afford it. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final transient Finding finding;

  Fault(Finding finding) {
    super(finding.code().name(), null, false, false);
    this.finding = finding;
  }
}
