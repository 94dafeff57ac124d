package dev.lissom.build.internal.report;

import dev.lissom.compiler.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic with the text that it points into.
 *
 * @param source absent if the diagnostic has no place, or the file could not be read
 */
public record Problem(Diagnostic diagnostic, @Nullable String source) {
  public static Problem error(String code, String message, String fix) {
    return of(Diagnostic.Severity.ERROR, code, message, fix);
  }

  public static Problem warning(String code, String message, String fix) {
    return of(Diagnostic.Severity.WARNING, code, message, fix);
  }

  public static boolean anyError(List<Problem> problems) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        return true;
      }
    }
    return false;
  }

  public boolean isError() {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  /** This problem, about a file as a whole. */
  public Problem in(String file) {
    return new Problem(placed(file, null, null), null);
  }

  /** This problem, about a span of a file's text. */
  public Problem at(String file, String text, int start, int end) {
    return new Problem(placed(file, position(text, start), position(text, end)), text);
  }

  public String render(boolean color) {
    return diagnostic.render(source, color);
  }

  /** For a plugin to throw. A problem that names no file is placed at the import. */
  public ProblemException raise() {
    return new ProblemException(this);
  }

  private Diagnostic placed(
      String file, Diagnostic.@Nullable Position start, Diagnostic.@Nullable Position end) {
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.fix(),
        file,
        start,
        end);
  }

  private static Problem of(Diagnostic.Severity severity, String code, String message, String fix) {
    return new Problem(new Diagnostic(severity, code, message, fix, null, null, null), null);
  }

  private static Diagnostic.Position position(String text, int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int line = 1;
    int lineStart = 0;
    for (int i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
      line++;
      lineStart = i + 1;
    }
    return new Diagnostic.Position(line, at - lineStart, at);
  }
}
