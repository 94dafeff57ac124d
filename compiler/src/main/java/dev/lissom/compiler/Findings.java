package dev.lissom.compiler;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.source.Source;
import org.jspecify.annotations.Nullable;

/** Turns what the phases find into public diagnostics. */
final class Findings {
  private Findings() {}

  static Diagnostic toDiagnostic(Finding finding, @Nullable String file, @Nullable Source source) {
    Diagnostic.Position start = null;
    Diagnostic.Position end = null;
    if (source != null && finding.start() >= 0) {
      start = position(source, finding.start());
      end = position(source, Math.max(finding.start(), finding.end()));
    }
    return new Diagnostic(
        finding.code().wording().isError()
            ? Diagnostic.Severity.ERROR
            : Diagnostic.Severity.WARNING,
        finding.code().id(),
        finding.problem(),
        finding.fix(),
        file,
        start,
        end);
  }

  static CompileException toException(Fault fault, @Nullable String file, @Nullable Source source) {
    return new CompileException(toDiagnostic(fault.finding, file, source), null);
  }

  private static Diagnostic.Position position(Source source, int offset) {
    int character = Math.min(offset, source.length());
    return new Diagnostic.Position(source.line(character) + 1, source.column(character), character);
  }
}
