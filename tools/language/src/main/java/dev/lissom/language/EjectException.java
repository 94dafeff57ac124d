package dev.lissom.language;

import dev.lissom.compiler.Diagnostic;

/** An error in a source, or an extension that has no plain spelling: {@code eject_refused}. */
public final class EjectException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  /** Takes its message from the diagnostic. */
  public EjectException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  /** What is wrong, where, and how to fix it. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
