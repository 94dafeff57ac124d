package dev.lissom.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** The app cannot start with its pages, for a reason that its developer can mend. */
final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String fault;
  private final String fix;

  SetupException(String fault, String fix, @Nullable Throwable cause) {
    super(fault + " " + fix, cause);
    this.fault = fault;
    this.fix = fix;
  }

  /** Has Spring Boot print it in place of a stack trace. */
  static final class Analyzer extends AbstractFailureAnalyzer<SetupException> {
    @Override
    protected FailureAnalysis analyze(Throwable root, SetupException cause) {
      return new FailureAnalysis(cause.fault, cause.fix, cause);
    }
  }
}
