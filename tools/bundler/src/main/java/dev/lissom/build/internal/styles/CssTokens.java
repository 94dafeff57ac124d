package dev.lissom.build.internal.styles;

/** Finds the at-rules and the {@code url()}s of a style sheet, outside its comments and strings. */
final class CssTokens {
  private final String css;

  CssTokens(String css) {
    this.css = css;
  }

  /** Where the next {@code @} or {@code url(} is, or -1. */
  int next(int from) {
    for (int at = from; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '@' || (c == 'u' && css.startsWith("url(", at))) {
        return at;
      } else if (c == '\\') {
        at++;
      } else if (c == '"' || c == '\'') {
        at += string(at).length() + 1;
      } else if (c == '/' && css.startsWith("/*", at)) {
        int end = css.indexOf("*/", at + 2);
        at = end < 0 ? css.length() : end + 1;
      }
    }
    return -1;
  }

  /** The name after the {@code @} here; empty if there is none. */
  String atRule(int at) {
    int end = at + 1;
    while (end < css.length() && (Character.isLetter(css.charAt(end)) || css.charAt(end) == '-')) {
      end++;
    }
    return css.charAt(at) == '@' ? css.substring(at + 1, end) : "";
  }

  boolean isQuote(int at) {
    return css.startsWith("\"", at) || css.startsWith("'", at);
  }

  /** What is between the quotes that start here; empty if none do. */
  String string(int at) {
    if (!isQuote(at)) {
      return "";
    }
    int end = at + 1;
    while (end < css.length() && css.charAt(end) != css.charAt(at) && css.charAt(end) != '\n') {
      end += css.charAt(end) == '\\' ? 2 : 1;
    }
    return css.substring(at + 1, Math.min(end, css.length()));
  }

  int afterSpace(int from) {
    int at = from;
    while (at < css.length() && css.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
