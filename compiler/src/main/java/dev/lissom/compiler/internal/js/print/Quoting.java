package dev.lissom.compiler.internal.js.print;

/** Escapes the text of strings and template strings. */
final class Quoting {
  private static final String HEX = "0123456789abcdef";

  private Quoting() {}

  static void string(String text, Output out) {
    char quote = text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'';
    out.write(quote);
    int from = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\' || c < ' ' || (c >= 0x2028 && isUnsafe(text, i))) {
        out.write(text, from, i);
        escape(c, out);
        from = i + 1;
      }
    }
    out.write(text, from, text.length());
    out.write(quote);
  }

  /** A carriage return becomes a line feed, as it would in the engine and in an HTML parser. */
  static void templateText(String text, Output out) {
    int from = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        out.write(text, from, i);
        if (c == '\n' || !text.startsWith("\n", i + 1)) {
          out.lineFeed();
        }
        from = i + 1;
      } else if (c == '`'
          || c == '\\'
          || (c == '$' && text.startsWith("{", i + 1))
          || (c < ' ' && c != '\t')
          || (c >= 0x2028 && isUnsafe(text, i))) {
        out.write(text, from, i);
        escape(c, out);
        from = i + 1;
      }
    }
    out.write(text, from, text.length());
  }

  /** Line separators would shift the source map, and half a surrogate pair has no UTF-8 form. */
  private static boolean isUnsafe(String text, int index) {
    char c = text.charAt(index);
    if (Character.isHighSurrogate(c)) {
      return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
    }
    if (Character.isLowSurrogate(c)) {
      return index == 0 || !Character.isHighSurrogate(text.charAt(index - 1));
    }
    return c == 0x2028 || c == 0x2029;
  }

  private static void escape(char c, Output out) {
    out.write('\\');
    switch (c) {
      case '\n' -> out.write('n');
      case '\r' -> out.write('r');
      case '\t' -> out.write('t');
      case '\\', '\'', '"', '`', '$' -> out.write(c);
      default -> {
        out.write('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.write(HEX.charAt((c >> shift) & 15));
        }
      }
    }
  }
}
