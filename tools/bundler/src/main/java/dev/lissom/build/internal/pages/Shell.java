package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TextFiles;
import dev.lissom.build.internal.report.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The HTML around every page, with placeholders that the server fills. */
final class Shell {
  private static final String FILE = "app.html";
  private static final String PREFIX = "%lissom.";
  private static final List<String> REQUIRED = List.of("%lissom.head%", "%lissom.body%");
  private static final List<String> OPTIONAL =
      List.of("%lissom.base%", "%lissom.lang%", "%lissom.nonce%");

  private static final String DEFAULT =
      """
      <!doctype html>
      <html lang="%lissom.lang%">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      %lissom.head%
      </head>
      <body>
      <div id="app">%lissom.body%</div>
      </body>
      </html>
      """;

  private Shell() {}

  /** The project's own shell, or else the default. */
  static String read(Project project) {
    Path file = project.root().resolve(FILE);
    if (!Files.exists(file)) {
      return DEFAULT;
    }
    String html = TextFiles.read(file, FILE);
    for (int at = html.indexOf(PREFIX); at >= 0; at = html.indexOf(PREFIX, at + 1)) {
      String found = placeholderAt(html, at);
      if (!REQUIRED.contains(found) && !OPTIONAL.contains(found)) {
        String known = String.join(", ", REQUIRED) + ", " + String.join(", ", OPTIONAL);
        throw fault("There is no placeholder `" + found + "`", "Use one of " + known + ".")
            .at(FILE, html, at, at + found.length())
            .raise();
      }
      if (REQUIRED.contains(found) && html.indexOf(found) < at) {
        throw fault("`" + found + "` stands here a second time", "Remove one, in a comment too.")
            .at(FILE, html, at, at + found.length())
            .raise();
      }
    }
    for (String placeholder : REQUIRED) {
      if (!html.contains(placeholder)) {
        throw fault(
                "The page shell has no `" + placeholder + "`",
                "Put %lissom.head% inside `<head>`, and %lissom.body% alone in an element of `<body>`.")
            .in(FILE)
            .raise();
      }
    }
    return html;
  }

  private static String placeholderAt(String html, int start) {
    int end = start + PREFIX.length();
    while (end < html.length() && Character.isLetter(html.charAt(end))) {
      end++;
    }
    return html.substring(start, html.startsWith("%", end) ? end + 1 : end);
  }

  private static Problem fault(String message, String fix) {
    return Problem.error("shell_invalid", message, fix);
  }
}
