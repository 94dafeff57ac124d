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

    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Surrogates are escaped because a lone one has no UTF-8 form.
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append(text.substring(from, i)).append('\\');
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
    // A whole string is appended as one copy; a range of one, a character at a time.
    json.append(text.substring(from)).append('"');
  }
}
