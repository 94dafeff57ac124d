package dev.lissom.build.internal.report;

import dev.lissom.compiler.CheckResult;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic with the text that it points into.
 *
 * @param source absent if the diagnostic has no place, or the file could not be read
 */
public record Problem(Diagnostic diagnostic, @Nullable String source, Kind kind) {
  /** How a problem is weighed and shown, apart from its severity. */
  public enum Kind {
    PLAIN,
    /** A warning that the first release did not raise, and that fails a build only on request. */
    ADVISORY,
    /** Stands for all the deprecations of one code. */
    SUMMARY
  }

  public Problem(Diagnostic diagnostic, @Nullable String source) {
    this(diagnostic, source, Kind.PLAIN);
  }

  /** The warnings of a compiled text. */
  public static List<Problem> warningsOf(CompileResult result, String source) {
    List<Problem> warnings = new ArrayList<>();
    for (Diagnostic warning : result.warnings()) {
      Kind kind = result.isAdvisory(warning) ? Kind.ADVISORY : Kind.PLAIN;
      warnings.add(new Problem(warning, source, kind));
    }
    return warnings;
  }

  /** Every error and warning of a component or a module. */
  public static List<Problem> allIn(String source, boolean isModule, CompileOptions options) {
    CheckResult result =
        isModule ? Lissom.checkModule(source, options) : Lissom.check(source, options);
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic found : result.diagnostics()) {
      problems.add(
          new Problem(found, source, result.isAdvisory(found) ? Kind.ADVISORY : Kind.PLAIN));
    }
    return problems;
  }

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

  /** Whether this warns of a compile option, and so comes alike with every file. */
  public static boolean isAboutOptions(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.WARNING
        && diagnostic.start() == null
        && diagnostic.code().startsWith("options_");
  }

  /** This problem, with its file under another name or none. */
  public Problem named(@Nullable String file) {
    return new Problem(placed(file, diagnostic.start(), diagnostic.end()), source, kind);
  }

  /** This problem, about a file as a whole. */
  public Problem in(String file) {
    return new Problem(placed(file, null, null), null, kind);
  }

  /** This problem, about a span of a file's text. */
  public Problem at(String file, String text, int start, int end) {
    return new Problem(placed(file, position(text, start), position(text, end)), text, kind);
  }

  /** This warning, as one that the first release did not raise. */
  public Problem advisory() {
    return new Problem(diagnostic, source, Kind.ADVISORY);
  }

  /** This problem, with a further sentence in its fix. */
  public Problem withAdvice(String more) {
    Diagnostic advised =
        new Diagnostic(
            diagnostic.severity(),
            diagnostic.code(),
            diagnostic.message(),
            diagnostic.fix() + " " + more,
            diagnostic.file(),
            diagnostic.start(),
            diagnostic.end());
    return new Problem(advised, source, kind);
  }

  public String render(boolean color) {
    return kind == Kind.SUMMARY ? diagnostic + "\n" : diagnostic.render(source, color);
  }

  /** For a plugin to throw. A problem that names no file is placed at the import. */
  public ProblemException raise() {
    return new ProblemException(this);
  }

  private Diagnostic placed(
      @Nullable String file,
      Diagnostic.@Nullable Position start,
      Diagnostic.@Nullable Position end) {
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
