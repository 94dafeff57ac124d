package dev.lissom.build.internal.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A start tag, with its place in the page. Tags are all that a build needs of HTML, and a full
 * parser would take longer to load than a small app takes to bundle.
 *
 * @param name in lower case
 * @param end after the closing {@code >}
 * @param textEnd where the text of a script or style ends; otherwise the same as {@code end}
 */
public record HtmlTag(String name, Map<String, Value> attributes, int start, int end, int textEnd) {
  private static final Set<String> TEXT_ONLY = Set.of("script", "style", "textarea", "title");

  /** An attribute's value as it is written, without its quotes. */
  public record Value(String text, int start, int end) {}

  /** The start tags of a page, and its {@code /head}, in order. */
  public static List<HtmlTag> scan(String html) {
    List<HtmlTag> tags = new ArrayList<>();
    int at = html.indexOf('<');
    while (at >= 0 && at + 1 < html.length()) {
      int next = at + 1;
      if (html.startsWith("<!--", at)) {
        next = html.indexOf("-->", at + 2);
      } else if (Character.isLetter(html.charAt(next)) || startsWith(html, at, "</head>")) {
        HtmlTag tag = read(html, at);
        tags.add(tag);
        next = tag.textEnd;
      }
      at = next < 0 ? -1 : html.indexOf('<', next);
    }
    return tags;
  }

  /** An attribute's value in lower case; empty if it is absent. */
  public String keyword(String attribute) {
    Value value = attributes.get(attribute);
    return value == null ? "" : value.text.trim().toLowerCase(Locale.ROOT);
  }

  private static HtmlTag read(String html, int start) {
    int at = until(html, start + 2, "/>");
    String name = html.substring(start + 1, at).toLowerCase(Locale.ROOT);
    Map<String, Value> attributes = new LinkedHashMap<>();
    while (at < html.length() && html.charAt(at) != '>') {
      if (html.charAt(at) <= ' ' || html.charAt(at) == '/') {
        at++;
        continue;
      }
      int nameEnd = until(html, at + 1, "=/>");
      String attribute = html.substring(at, nameEnd).toLowerCase(Locale.ROOT);
      at = afterSpace(html, nameEnd);
      int from = nameEnd;
      int to = nameEnd;
      if (html.startsWith("=", at)) {
        from = afterSpace(html, at + 1);
        if (html.startsWith("\"", from) || html.startsWith("'", from)) {
          int close = html.indexOf(html.charAt(from), from + 1);
          from++;
          to = close < 0 ? html.length() : close;
          at = to + 1;
        } else {
          to = until(html, from, ">");
          at = to;
        }
      }
      attributes.putIfAbsent(attribute, new Value(html.substring(from, to), from, to));
    }
    int end = Math.min(at + 1, html.length());
    int textEnd = end;
    if (TEXT_ONLY.contains(name)) {
      String closing = "</" + name;
      while (textEnd < html.length() && !startsWith(html, textEnd, closing)) {
        textEnd++;
      }
    }
    return new HtmlTag(name, attributes, start, end, textEnd);
  }

  /** The place of the next white space or stop. */
  private static int until(String html, int from, String stops) {
    int at = from;
    while (at < html.length() && html.charAt(at) > ' ' && stops.indexOf(html.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private static int afterSpace(String html, int from) {
    int at = from;
    while (at < html.length() && html.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private static boolean startsWith(String html, int at, String text) {
    return html.regionMatches(/* ignoreCase= */ true, at, text, 0, text.length());
  }
}
