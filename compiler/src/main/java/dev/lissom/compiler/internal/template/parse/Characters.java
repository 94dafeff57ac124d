package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.js.parse.JsChars;

/** The classes of characters that the markup tells apart. */
final class Characters {
  private Characters() {}

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAlphanumeric(int c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isWordPart(int c) {
    return isAlphanumeric(c) || c == '_';
  }

  /** The end of the run of identifier characters that begins at an offset. */
  static int identifierEnd(String text, int from) {
    int i = from;
    while (i < text.length() && JsChars.isNamePart(text.codePointAt(i))) {
      i += Character.charCount(text.codePointAt(i));
    }
    return i;
  }
}
