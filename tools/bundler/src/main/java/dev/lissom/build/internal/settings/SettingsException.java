package dev.lissom.build.internal.settings;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A fault in a settings file, or in an override of one. */
public final class SettingsException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;
  private final @Nullable String text;

  SettingsException(Diagnostic diagnostic, @Nullable String text) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
    this.text = text;
  }

  public SettingsException(Problem problem) {
    this(problem.diagnostic(), problem.source());
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public Problem problem() {
    return new Problem(diagnostic, text);
  }

  /** The diagnostic for people, with the line of the file. */
  public String render(boolean color) {
    return diagnostic.render(text, color);
  }
}
