package dev.lissom.compiler.internal.template.parse;

/** Classes of characters, as JavaScript draws them. */
final class Characters {
  private Characters() {}

  static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }

  static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAlphanumeric(int c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isWordPart(int c) {
    return isAlphanumeric(c) || c == '_';
  }

  static boolean isIdentifierStart(int codePoint) {
    if (codePoint < 0x80) {
      return isLetter(codePoint) || codePoint == '_' || codePoint == '$';
    }
    return Character.isUnicodeIdentifierStart(codePoint);
  }

  static boolean isIdentifierPart(int codePoint) {
    if (codePoint < 0x80) {
      return isWordPart(codePoint) || codePoint == '$';
    }
    // Of the invisible characters that Java allows, JavaScript has only the two joiners.
    return Character.isIdentifierIgnorable(codePoint)
        ? codePoint == 0x200C || codePoint == 0x200D
        : Character.isUnicodeIdentifierPart(codePoint);
  }

  /** The end of the run of identifier characters that begins at an offset. */
  static int identifierEnd(String text, int from) {
    int i = from;
    while (i < text.length() && isIdentifierPart(text.codePointAt(i))) {
      i += Character.charCount(text.codePointAt(i));
    }
    return i;
  }
}
