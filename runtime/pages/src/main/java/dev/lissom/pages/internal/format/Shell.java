package dev.lissom.pages.internal.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The HTML around a page. It is filled in one pass, so no value is taken for a placeholder. */
public final class Shell {
  private static final String PREFIX = "%lissom.";

  public static final String DEFAULT_HTML =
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

  /** What a server fills in. */
  public enum Placeholder {
    HEAD,
    BODY,
    BASE,
    LANG,
    NONCE;

    String spelling() {
      return PREFIX + name().toLowerCase(Locale.ROOT) + "%";
    }

    boolean isRequiredOnce() {
      return this == HEAD || this == BODY;
    }
  }

  /** Why a shell would give a broken page. The span is empty if the fault has no place. */
  public record Fault(String message, String fix, int start, int end) {}

  /** What looks like a placeholder, and which it is, if any. */
  private record Mark(int start, int end, @Nullable Placeholder placeholder) {}

  private final String html;
  private final List<Mark> marks = new ArrayList<>();

  public Shell(String html) {
    this.html = html;
    for (int at = html.indexOf(PREFIX); at >= 0; ) {
      Mark mark = markAt(html, at);
      marks.add(mark);
      at = html.indexOf(PREFIX, mark.end);
    }
  }

  public String html() {
    return html;
  }

  /** The first fault, or null if there is none. */
  public @Nullable Fault fault() {
    List<Placeholder> seen = new ArrayList<>();
    for (Mark mark : marks) {
      String found = "`" + html.substring(mark.start, mark.end) + "`";
      if (mark.placeholder == null) {
        String known =
            Arrays.stream(Placeholder.values()).map(Placeholder::spelling).collect(joining(", "));
        return new Fault(
            "There is no placeholder " + found, "Use one of " + known + ".", mark.start, mark.end);
      }
      if (mark.placeholder.isRequiredOnce() && seen.contains(mark.placeholder)) {
        return new Fault(
            found + " stands here a second time",
            "Remove one, in a comment too.",
            mark.start,
            mark.end);
      }
      seen.add(mark.placeholder);
    }
    for (Placeholder placeholder : Placeholder.values()) {
      if (placeholder.isRequiredOnce() && !seen.contains(placeholder)) {
        return new Fault(
            "The page shell has no `" + placeholder.spelling() + "`",
            "Put %lissom.head% inside `<head>`, and %lissom.body% alone in an element of `<body>`.",
            0,
            0);
      }
    }
    return null;
  }

  public String fill(Function<Placeholder, String> values) {
    List<String> parts = new ArrayList<>();
    int copied = 0;
    for (Mark mark : marks) {
      if (mark.placeholder != null) {
        parts.add(html.substring(copied, mark.start));
        parts.add(values.apply(mark.placeholder));
        copied = mark.end;
      }
    }
    parts.add(html.substring(copied));
    return String.join("", parts);
  }

  private static Mark markAt(String html, int start) {
    for (Placeholder placeholder : Placeholder.values()) {
      if (html.startsWith(placeholder.spelling(), start)) {
        return new Mark(start, start + placeholder.spelling().length(), placeholder);
      }
    }
    int end = start + PREFIX.length();
    while (end < html.length() && Character.isLetter(html.charAt(end))) {
      end++;
    }
    return new Mark(start, html.startsWith("%", end) ? end + 1 : end, null);
  }
}
