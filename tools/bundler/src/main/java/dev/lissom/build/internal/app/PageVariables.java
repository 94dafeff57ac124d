package dev.lissom.build.internal.app;

import dev.lissom.compiler.internal.syntax.EditBuffer;
import java.util.List;
import java.util.Map;

/** Fills in {@code %NAME%} in a page, so that each value stays text in the language around it. */
final class PageVariables {
  private PageVariables() {}

  static String fill(String html, Map<String, Object> env) {
    EditBuffer edits = new EditBuffer(html);
    int open = html.indexOf('%');
    List<HtmlTag> tags = open < 0 ? List.of() : HtmlTag.scan(html);
    for (int close; open >= 0 && (close = html.indexOf('%', open + 1)) >= 0; ) {
      Object value = env.get(html.substring(open + 1, close));
      if (value != null) {
        edits.replace(open, close + 1, escape(value.toString(), html, open, tags));
      }
      open = value == null ? close : html.indexOf('%', close + 1);
    }
    return edits.text();
  }

  private static String escape(String value, String html, int at, List<HtmlTag> tags) {
    for (HtmlTag tag : tags) {
      boolean isScript = tag.name().equals("script");
      if (tag.end() <= at && at < tag.textEnd() && (isScript || tag.name().equals("style"))) {
        int line = Math.max(tag.end(), html.lastIndexOf('\n', at));
        // Outside a string the value is code, such as JSON, and only must not end its element.
        return isInString(html, line, at)
            ? inString(value, isScript ? "\\u%04x" : "\\%06x")
            : value.replace("</", "<\\/").replace("<!--", "<\\u0021--");
      }
    }
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  private static boolean isInString(String code, int start, int end) {
    char quote = 0;
    for (int i = start; i < end; i++) {
      char c = code.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && "\"'`".indexOf(c) >= 0) {
        quote = c;
      }
    }
    return quote != 0;
  }

  private static String inString(String value, String escape) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      boolean isPlain = c >= ' ' && "\\\"'`<$".indexOf(c) < 0;
      escaped.append(isPlain ? String.valueOf(c) : escape.formatted((int) c));
    }
    return escaped.toString();
  }
}
