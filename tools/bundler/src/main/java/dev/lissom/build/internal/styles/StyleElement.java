package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.CssSettings.Preprocess;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Style;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A component's own {@code <style>}, whose content may be in any language. */
final class StyleElement {
  /** Of its content. */
  final int start;

  final int end;

  private final Project project;
  private final Path file;
  private final String source;
  private final Style style;
  private final Preprocess preprocess;

  private StyleElement(Project project, Path file, String source, Style style) {
    this.project = project;
    this.file = file;
    this.source = source;
    this.style = style;
    preprocess = project.app().css().preprocess();
    start = style.sheet.start;
    end = source.indexOf("</style", start);
  }

  /** Null if there is none, or it is not closed, which the compiler reports. */
  static @Nullable StyleElement in(Project project, Path file, String source) {
    Style style =
        source.contains("<style")
            ? Syntax.ofComponent(source, /* extensions= */ true).root().style
            : null;
    StyleElement element = style == null ? null : new StyleElement(project, file, source, style);
    return element == null || element.end < 0 ? null : element;
  }

  /** Spares most components a parse. */
  static boolean mayHaveAttributes(String source) {
    for (int at = source.indexOf("<style"); at >= 0; at = source.indexOf("<style", at + 1)) {
      if (!source.startsWith("<style>", at)) {
        return true;
      }
    }
    return false;
  }

  /** The {@code lang} of a component's style, or else empty. */
  static String langIn(String source) {
    Style style =
        mayHaveAttributes(source)
            ? Syntax.ofComponent(source, /* extensions= */ true).root().style
            : null;
    Attribute lang = style == null ? null : attribute(style, "lang");
    return lang == null ? "" : requireNonNullElse(lang.text(), "");
  }

  /** Whether PostCSS sees it before it is scoped. */
  boolean isEarly() {
    return preprocess != Preprocess.LANG || attribute("lang") != null;
  }

  boolean isGlobal() {
    return extra("global") != null;
  }

  String language() {
    Attribute lang = attribute("lang");
    Attribute stated = lang != null ? lang : extra("type") != null ? extra("type") : extra("src");
    String text = stated == null ? null : stated.text();
    if (stated == null || text == null) {
      return "css";
    }
    String language = text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf('.')) + 1);
    Problem unsupported = Styles.unsupported(language);
    if (unsupported != null) {
      throw at(stated, unsupported).raise();
    }
    return language;
  }

  Sheet sheet() {
    Attribute src = extra("src");
    String path = src == null ? null : src.text();
    if (src == null || path == null) {
      Lines lines = new Lines(source);
      Sheet sheet =
          new Sheet(
              project, file, source.substring(start, end), lines.line(start), lines.column(start));
      return language().matches("sass|styl(us)?") ? sheet.withoutIndent() : sheet;
    }
    Path other = file.resolveSibling(path).normalize();
    if (!Files.isRegularFile(other)) {
      throw at(
              src,
              Problem.error(
                  "import_unresolved", "There is no file `" + path + "`", "Check the path."))
          .raise();
    }
    Sheet own = new Sheet(project, file, "", 0, 0);
    own.inputs.add(other);
    return own.borrowing(other, TextFiles.read(other, project.show(other)));
  }

  /** One that only {@code svelte-preprocess} gives a meaning. */
  private @Nullable Attribute extra(String name) {
    return preprocess == Preprocess.SVELTE_PREPROCESS ? attribute(name) : null;
  }

  private @Nullable Attribute attribute(String name) {
    return attribute(style, name);
  }

  private static @Nullable Attribute attribute(Style style, String name) {
    return style.attributes.stream()
        .filter(each -> each.name.equals(name))
        .findFirst()
        .orElse(null);
  }

  private Problem at(Attribute attribute, Problem problem) {
    Span value = attribute.parts.get(0);
    return problem.at(project.show(file), source, value.start, value.end);
  }
}
