package dev.lissom.build.internal.report;

import dev.lissom.compiler.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A fault in the user's files that ends the work on one of them. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;
  private final @Nullable String source;

  ProblemException(Problem problem) {
    super(problem.diagnostic().toString(), null, false, false);
    diagnostic = problem.diagnostic();
    source = problem.source();
  }

  public Problem problem() {
    return new Problem(diagnostic, source);
  }
}
