package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import dev.lissom.compiler.SourceMap;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Edited;
import dev.lissom.compiler.internal.syntax.KnownWarnings;
import dev.lissom.compiler.internal.syntax.MapSegments;
import dev.lissom.language.EjectException;
import dev.lissom.language.Ejected;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One call of the API: the file is checked, rewritten, and checked again as plain Svelte. */
public final class Ejection {
  private final String text;
  private final CompileOptions options;
  private final String filename;
  private final Languages file;

  public Ejection(String text, CompileOptions options) {
    this.text = text;
    this.options = options;
    filename = options.get("filename") instanceof String name ? name : "";
    file = new Languages(text, filename);
  }

  /** The source's first error, a refusal, or else the result. */
  public Ejected result(String helpers) {
    Ejector ejector = new Ejector(file, options);
    if (Boolean.FALSE.equals(options.get("extensions"))) {
      return new Ejected(text, null, Set.of(), List.of());
    }
    boolean isPlain = !ejector.isNeeded();
    if (isPlain
        && file.syntax.errors().isEmpty()
        && file.syntax.root().extensions.annotatedLoops.isEmpty()) {
      return new Ejected(text, null, Set.of(), List.of());
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Diagnostic found : check(file, options)) {
      boolean isOurs = KnownWarnings.isAboutExtension(found.code());
      if (isError(found, file) && (isOurs || !isPlain)) {
        throw new EjectException(found);
      } else if (isOurs) {
        warnings.add(found);
      }
    }
    if (isPlain) {
      return new Ejected(text, null, Set.of(), warnings);
    }
    try {
      Ejector.Result result = ejector.eject(helpers);
      verify(result.edited());
      result.notices().forEach(notice -> warnings.add(describe(notice)));
      String mark = text.substring(0, text.length() - file.source.length());
      return new Ejected(
          mark + result.edited().text(), map(result.edited()), result.helpers(), warnings);
    } catch (Refusal refusal) {
      throw new EjectException(describe(refusal));
    }
  }

  private static List<Diagnostic> check(Languages file, CompileOptions options) {
    String seen = file.syntax.text();
    return (file.isComponent ? Lissom.check(seen, options) : Lissom.checkModule(seen, options))
        .diagnostics();
  }

  /** A preprocessor may yet turn an enum into JavaScript, or another language into declarations. */
  private static boolean isError(Diagnostic found, Languages file) {
    return found.severity() == Diagnostic.Severity.ERROR
        && !found.code().equals("typescript_invalid_feature")
        && !(file.foreignScript != null
            && Set.of("global_reference_invalid", "bind_invalid_value").contains(found.code()));
  }

  /** What Svelte would reject is refused here, where its place in the source is known. */
  private void verify(Edited edited) {
    Languages ejected = new Languages(edited.text(), filename);
    for (Diagnostic found : check(ejected, options.toBuilder().extensions(false).build())) {
      if (isError(found, ejected)) {
        int at = found.start() == null ? 0 : edited.originalOffset(found.start().character());
        throw new Refusal(
            new Span(at, at),
            "This use of an extension",
            "Svelte would answer `" + found.code() + "`. Write this part without the extension.");
      }
    }
  }

  private SourceMap map(Edited edited) {
    if (options.get("sourcemap") instanceof SourceMap input) {
      return new SourceMap(
          null,
          input.sources(),
          input.sourcesContent(),
          input.names(),
          MapSegments.compose(edited.mappings(), input));
    }
    String name =
        filename.substring(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);
    return new SourceMap(null, List.of(name), List.of(file.source), List.of(), edited.mappings());
  }

  private Diagnostic describe(Refusal refusal) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        "eject_refused",
        requireNonNull(refusal.getMessage()),
        refusal.fix,
        filename.isEmpty() ? null : filename,
        position(refusal.start),
        position(refusal.end));
  }

  private Diagnostic describe(Notice notice) {
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        notice.code(),
        notice.message(),
        notice.fix(),
        filename.isEmpty() ? null : filename,
        position(notice.place().start),
        position(notice.place().end));
  }

  private Diagnostic.Position position(int offset) {
    String before = file.source.substring(0, offset);
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return new Diagnostic.Position(line, offset - before.lastIndexOf('\n') - 1, offset);
  }
}
