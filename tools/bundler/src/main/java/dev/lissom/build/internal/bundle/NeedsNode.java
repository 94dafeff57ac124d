package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.report.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what only a tool that runs on Node could do, and the way round. */
final class NeedsNode {
  private static final String CODE = "needs_node";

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
    // The component's own style starts a line; one in a string or an example rarely does.
    for (int at = source.indexOf("<style"); at >= 0; at = source.indexOf("<style", at + 1)) {
      int end = source.indexOf("</style", at);
      if (end < 0 || (at > 0 && "\n>}".indexOf(source.charAt(at - 1)) < 0)) {
        continue;
      }
      if (source.startsWith("<style ", at)) {
        Matcher lang = Patterns.LANG.matcher(source).region(at, end);
        if (lang.lookingAt()) {
          throw preprocessor(lang.group(1)).at(file, source, lang.start(1), lang.end(1)).raise();
        }
      }
      checkCss(file, source, at, end);
    }
  }

  /** A browser ignores Tailwind's at-rules, which would leave the page unstyled. */
  static void checkCss(String file, String source, int start, int end) {
    int at = source.indexOf('@', start);
    if (at < 0 || at >= end) {
      return;
    }
    for (Matcher rule = Patterns.TAILWIND.matcher(source).region(start, end); rule.find(); ) {
      if (rule.group(1) != null) {
        throw tailwind(rule.group(1)).at(file, source, rule.start(), rule.end()).raise();
      }
    }
  }

  private static final class Patterns {
    static final Pattern LANG =
        Pattern.compile("<style[^>]*\\slang=[\"']?(s[ac]ss|less|stylus|styl|sss)\\b");
    static final Pattern TAILWIND =
        Pattern.compile(
            "(?s)/\\*.*?\\*/|\"[^\"\\n]*\"|'[^'\\n]*'"
                + "|(@(?:tailwind|theme|utility|reference|apply(?!\\s+--))(?=[\\s{])"
                + "|@import\\s+[\"']tailwindcss(?:/[^\"'\\n]*)?[\"'])");
  }
}
