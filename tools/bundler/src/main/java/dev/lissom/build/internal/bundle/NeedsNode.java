package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names what only a tool that runs on Node could do, and the way round. */
final class NeedsNode {
  private static final String CODE = "needs_node";
  private static final List<String> PREPROCESSED =
      List.of("scss", "sass", "less", "styl", "stylus", "sss");
  private static final List<String> TAILWIND_RULES =
      List.of("tailwind", "theme", "utility", "reference", "apply");

  private NeedsNode() {}

  /** Why a specifier that could not be resolved needs Node; null if it does not. */
  static @Nullable Problem ofImport(String specifier) {
    if (specifier.startsWith("$app/") || specifier.equals("$service-worker")) {
      return Problem.error(
          CODE,
          "`" + specifier + "` is part of SvelteKit, which needs Node",
          "Use the browser's `location` and `history`, `import.meta.env` or a router package; or"
              + " map it to a module of your own with `alias` in lissom.json.");
    }
    if (specifier.startsWith("$env/")) {
      return Problem.error(
          CODE,
          "`" + specifier + "` is part of SvelteKit, which needs Node",
          "Read `import.meta.env.VITE_NAME` instead.");
    }
    if (specifier.startsWith("virtual:") || specifier.startsWith("~icons/")) {
      return Problem.error(
          CODE,
          "`" + specifier + "` is made by a Vite plugin, which needs Node",
          "Write it as a module of your own, and map it with `alias` in lissom.json.");
    }
    return null;
  }

  static void checkQuery(String suffix) {
    for (String query : List.of("?init", "?component", "?enhanced", "?react")) {
      if (suffix.equals(query)) {
        throw Problem.error(
                CODE,
                "An import with `" + query + "` is the work of a Vite plugin, which needs Node",
                "Import the file with `?url` or `?raw`, and use that.")
            .raise();
      }
    }
  }

  static Problem tailwind(String use) {
    return Problem.error(
        CODE,
        "`" + use + "` is Tailwind's, whose Vite and PostCSS plugins need Node",
        "Run Tailwind's standalone executable (`tailwindcss -i in.css -o src/app.css`), which needs"
            + " no Node, and import the CSS that it writes.");
  }

  static Problem preprocessor(String language) {
    String name =
        switch (language) {
          case "scss", "sass" -> "Sass";
          case "less" -> "Less";
          case "styl", "stylus" -> "Stylus";
          default -> "`" + language + "`";
        };
    return Problem.error(
        CODE,
        "This is written in " + name + ", whose preprocessor needs Node",
        "Write plain CSS, where nesting and variables work, or import the CSS that a standalone"
            + " compiler such as Dart Sass writes.");
  }

  static void checkComponent(String file, String source) {
    int style = source.indexOf("<style");
    if (style < 0 || !(source.indexOf("lang=", style) >= 0 || mayUseTailwind(source, style))) {
      return;
    }
    Syntax syntax = Syntax.ofComponent(source, /* extensions= */ true);
    Style section = syntax.root().style;
    for (Attribute attribute : section == null ? List.<Attribute>of() : section.attributes) {
      String language = attribute.name.equals("lang") ? attribute.text() : null;
      if (language != null && PREPROCESSED.contains(language)) {
        Span value = attribute.parts.get(0);
        throw preprocessor(language).at(file, syntax.text(), value.start, value.end).raise();
      }
    }
    checkRules(file, syntax);
  }

  static void checkCss(String file, String source) {
    if (mayUseTailwind(source, 0)) {
      checkRules(file, Syntax.ofStyleSheet(source));
    }
  }

  /** Spares most files a parse. */
  private static boolean mayUseTailwind(String source, int from) {
    return TAILWIND_RULES.stream().anyMatch(name -> source.indexOf("@" + name, from) >= 0)
        || source.indexOf("tailwindcss", from) >= 0;
  }

  /** A browser ignores Tailwind's at-rules, which would leave the page unstyled. */
  private static void checkRules(String file, Syntax syntax) {
    Style style = syntax.root().style;
    for (CssNode node : style == null ? List.<CssNode>of() : Nodes.in(style.sheet)) {
      int end = node instanceof AtRule rule ? endOfTailwind(rule, syntax.text()) : -1;
      if (end >= 0) {
        String use = syntax.text().substring(node.start, end);
        throw tailwind(use).at(file, syntax.text(), node.start, end).raise();
      }
    }
  }

  /** The end of the part that makes a rule Tailwind's, or -1. */
  private static int endOfTailwind(AtRule rule, String text) {
    if (TAILWIND_RULES.contains(rule.name)) {
      // `@apply --name` is a mixin of CSS itself.
      return rule.name.equals("apply") && rule.prelude.startsWith("--") ? -1 : rule.nameEnd;
    }
    for (String quote : rule.name.equals("import") ? List.of("\"", "'") : List.<String>of()) {
      String name = quote + "tailwindcss";
      if (rule.prelude.startsWith(name + quote) || rule.prelude.startsWith(name + "/")) {
        int close = text.indexOf(quote, text.indexOf(name, rule.nameEnd) + 1);
        return close < 0 ? rule.nameEnd : close + 1;
      }
    }
    return -1;
  }
}
