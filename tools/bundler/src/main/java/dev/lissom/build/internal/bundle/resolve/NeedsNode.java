package dev.lissom.build.internal.bundle.resolve;

import dev.lissom.build.internal.report.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what only a tool that runs on Node could do, and the way round. */
public final class NeedsNode {
  private static final String CODE = "needs_node";

  private static final Pattern PUG =
      Pattern.compile("(?m)^<template\\s[^>]*\\blang=[\"']?(pug|jade)\\b");

  private NeedsNode() {}

  /** Why a specifier that could not be resolved needs Node; null if it does not. */
  public static @Nullable Problem ofImport(String specifier) {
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
          "`" + specifier + "` is made by a Vite plugin, and none that Lissom runs gives it",
          "Write it as a module of your own, and map it with `alias` in lissom.json.");
    }
    return null;
  }

  /** The compiler would take a template in Pug for text. */
  public static void checkMarkup(String file, String source) {
    Matcher template = PUG.matcher(source);
    if (source.contains("<template") && template.find()) {
      throw Problem.error(CODE, "Markup in Pug needs Node", "Write it as HTML.")
          .at(file, source, template.start(1), template.end(1))
          .raise();
    }
  }

  public static void checkQuery(String suffix) {
    for (String query : List.of("?component", "?enhanced", "?react")) {
      if (suffix.equals(query)) {
        throw Problem.error(
                CODE,
                "An import with `"
                    + query
                    + "` is the work of a Vite plugin, and none that Lissom runs takes it",
                "Import the file with `?url` or `?raw`, and use that.")
            .raise();
      }
    }
  }
}
