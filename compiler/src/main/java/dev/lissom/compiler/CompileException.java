package dev.lissom.compiler;

import org.jspecify.annotations.Nullable;

/** An error in a source or in its options. */
public final class CompileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  CompileException(Diagnostic diagnostic, @Nullable Throwable cause) {
    super(diagnostic.toString(), cause);
    this.diagnostic = diagnostic;
  }

  /** What is wrong, where, and how to fix it. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
