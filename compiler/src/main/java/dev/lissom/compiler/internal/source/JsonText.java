package dev.lissom.compiler.internal.source;

import org.jspecify.annotations.Nullable;

/** Writes the strings of a source map as JSON. */
public final class JsonText {
  private JsonText() {}

  public static void append(StringBuilder json, @Nullable String text) {
    if (text == null) {
      json.append("null");
      return;
    }
    json.append('"');
    char[] chars = text.toCharArray();
    int from = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      // Surrogates are escaped because a lone one has no UTF-8 form.
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append(chars, from, i - from).append('\\');
        from = i + 1;
        switch (c) {
          case '\n' -> json.append('n');
          case '\r' -> json.append('r');
          case '\t' -> json.append('t');
          case '"', '\\' -> json.append(c);
          default -> json.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
        }
      }
    }
    json.append(chars, from, chars.length - from).append('"');
  }
}
