package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component whose style has become plain CSS, and the way back from that to the author's text.
 */
public final class ComponentStyle {
  private final Sheet sheet;
  private final String source;
  private final String text;
  private final Lines before;
  private final Lines after;
  private final Lines css;

  /** Of the style's content: where it starts, and where it ends in the two texts. */
  private final int start;

  private final int oldEnd;
  private final int newEnd;
  private final int cssStart;

  ComponentStyle(String source, StyleElement element, Sheet sheet) {
    boolean isGlobal = element.isGlobal();
    this.source = source;
    this.sheet = sheet;
    start = element.start;
    oldEnd = element.end;
    String opening = isGlobal ? ":global {" : "";
    String content = opening + sheet.text + (isGlobal ? "}" : "");
    cssStart = start + opening.length();
    newEnd = start + content.length();
    text = source.substring(0, start) + content + source.substring(oldEnd);
    before = new Lines(source);
    after = new Lines(text);
    css = new Lines(sheet.text);
  }

  /** What the compiler is to see. */
  public String text() {
    return text;
  }

  public Stamps inputs() {
    return sheet.inputs;
  }

  public List<Problem> warnings() {
    return sheet.warnings;
  }

  /** What the compiler said of {@link #text}, at the author's place. */
  public Problem place(Problem said) {
    Diagnostic diagnostic = said.diagnostic();
    Problem problem = new Problem(diagnostic, source, said.kind());
    Diagnostic.Position from = diagnostic.start();
    Diagnostic.Position to = diagnostic.end();
    if (from == null || to == null || from.character() < start) {
      return problem;
    }
    if (from.character() >= newEnd) {
      int shift = oldEnd - newEnd;
      String file = requireNonNull(diagnostic.file());
      return problem.at(file, source, from.character() + shift, to.character() + shift);
    }
    int at = Math.max(0, from.character() - cssStart);
    return sheet.place(problem, css.line(at), css.column(at), 0);
  }

  /** What the compiler made of {@link #text}, mapped to the author's files. */
  public CompileResult.Output output(CompileResult.Output output) {
    DecodedMap map = DecodedMap.of(List.of(Sheet.name(sheet.file)), output.map().mappings());
    return new CompileResult.Output(output.code(), sheet.encode(map.through(this::origin)));
  }

  private @Nullable Origin origin(@Nullable Origin place) {
    int at = place == null ? 0 : after.offset(place.line(), place.column());
    if (place == null || at < start) {
      return place;
    }
    if (at >= newEnd) {
      int old = at - newEnd + oldEnd;
      return new Origin(place.source(), before.line(old), before.column(old));
    }
    int inCss = Math.max(0, at - cssStart);
    return sheet.origin(new Origin(place.source(), css.line(inCss), css.column(inCss)));
  }
}
