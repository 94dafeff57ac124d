package dev.lissom.build.internal.styles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.SourceMap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Styles on their way from the author's text to plain CSS. Each step makes a new sheet, which
 * shares the inputs and the warnings of the one before. Origins name files by {@link #name}.
 */
public final class Sheet {
  final Project project;
  final Path file;
  final String text;
  final Stamps inputs;
  final List<Problem> warnings;

  /** From a place in the text to the author's. */
  private final UnaryOperator<@Nullable Origin> trace;

  private final DecodedMap map;

  private Sheet(Sheet before, String text, UnaryOperator<@Nullable Origin> trace, DecodedMap map) {
    project = before.project;
    file = before.file;
    inputs = before.inputs;
    warnings = before.warnings;
    this.text = text;
    this.trace = trace;
    this.map = map;
  }

  /** A part of a file, which starts at that line and column. */
  Sheet(Project project, Path file, String text, int line, int column) {
    this.project = project;
    this.file = file;
    this.text = text;
    inputs = new Stamps();
    warnings = new ArrayList<>();
    map = new DecodedMap();
    trace =
        at ->
            at == null
                ? null
                : new Origin(
                    at.source(), at.line() + line, at.column() + (at.line() == 0 ? column : 0));
  }

  /** What the compiler made of a file. Its map's sources start from that file's folder. */
  public static Sheet compiled(Project project, Path file, CompileResult.Output output) {
    List<String> sources = new ArrayList<>();
    for (String source : output.map().sources()) {
      sources.add(name(file.resolveSibling(source).normalize()));
    }
    return new Sheet(project, file, "", 0, 0)
        .next(output.code(), DecodedMap.of(sources, output.map().mappings()));
  }

  /** A path as scripts and origins have it. */
  static String name(Path file) {
    return file.toString().replace(File.separatorChar, '/');
  }

  public String css() {
    return text;
  }

  /** What it was made from, beside its own file. */
  public Stamps inputs() {
    return inputs;
  }

  public List<Problem> warnings() {
    return warnings;
  }

  /** The map of the last step's output, with sources that start from the file's folder. */
  public SourceMap sourceMap() {
    return encode(map);
  }

  /** The problem, at the author's place for one in the text. Lines count from 0. */
  public Problem place(Problem problem, int line, int column, int length) {
    return place(problem, new Origin(name(file), line, column), length);
  }

  Path folder() {
    return requireNonNull(file.getParent());
  }

  SourceMap encode(DecodedMap other) {
    return other.encode(this::relative, source -> source == null ? null : read(source));
  }

  /** What a tool made of this sheet. Its map knows this text by the file's name. */
  Sheet next(String output, DecodedMap step) {
    DecodedMap whole = step.through(this::origin);
    return new Sheet(
        this, output, at -> at == null ? null : whole.origin(at.line(), at.column()), whole);
  }

  /** With whole lines in front, which lead to its start. */
  Sheet after(String lines) {
    String prefix = lines.endsWith("\n") ? lines : lines + "\n";
    int count = new Lines(prefix).line(prefix.length());
    UnaryOperator<@Nullable Origin> shifted =
        at ->
            at == null
                ? null
                : trace.apply(
                    at.line() < count
                        ? new Origin(at.source(), 0, 0)
                        : new Origin(at.source(), at.line() - count, at.column()));
    return new Sheet(this, prefix + text, shifted, map);
  }

  /** With another file's text in place of its own. */
  Sheet borrowing(Path other, String otherText) {
    return new Sheet(
        this,
        otherText,
        at -> at == null ? null : new Origin(name(other), at.line(), at.column()),
        map);
  }

  /** Without the indentation that all its lines share, which the indented syntax forbids. */
  Sheet withoutIndent() {
    int indent =
        text.lines()
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return new Sheet(
        this,
        text.replaceAll("(?m)^[ \\t]{" + indent + "}", ""),
        at ->
            at == null
                ? null
                : trace.apply(new Origin(at.source(), at.line(), at.column() + indent)),
        map);
  }

  /** With a text that differs only within lines. */
  Sheet withText(String other) {
    return new Sheet(this, other, trace, map);
  }

  /** Leads a place in this text to the author's, and leaves one in another file as it is. */
  @Nullable Origin origin(@Nullable Origin place) {
    return place != null && place.source().equals(name(file)) ? trace.apply(place) : place;
  }

  Problem place(Problem problem, Origin place, int length) {
    Origin origin = origin(place);
    String source = origin == null ? null : read(origin.source());
    if (origin == null || source == null) {
      return problem.in(project.show(file));
    }
    int start = new Lines(source).offset(origin.line(), origin.column());
    if (place.source().equals(name(file))) {
      // A map leads only to the start of a rule or a declaration.
      int at = new Lines(text).offset(place.line(), place.column());
      int found = source.indexOf(text.substring(at, Math.min(at + length, text.length())), start);
      start = found >= 0 && source.lastIndexOf('\n', found) < start ? found : start;
    }
    return problem.at(project.show(Path.of(origin.source())), source, start, start + length);
  }

  private String relative(String source) {
    try {
      return name(folder().relativize(Path.of(source)));
    } catch (IllegalArgumentException e) {
      return source;
    }
  }

  static @Nullable String read(String source) {
    try {
      return new String(Files.readAllBytes(Path.of(source)), UTF_8).replaceFirst("^\uFEFF", "");
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }
}
