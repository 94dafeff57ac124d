package dev.lissom.compiler.internal.js.parse;

/** The character classes of JavaScript. */
public final class JsChars {
  private JsChars() {}

  public static boolean isNameStart(int codePoint) {
    if (codePoint < 128) {
      return isAsciiLetter(codePoint) || codePoint == '_' || codePoint == '$';
    }
    return UnicodeNames.isStart(codePoint);
  }

  public static boolean isNamePart(int codePoint) {
    return codePoint < 128 ? isAsciiNamePart(codePoint) : UnicodeNames.isPart(codePoint);
  }

  /** The first offset from a start that holds no part of a name, or else the limit. */
  public static int skipNameParts(String text, int start, int limit) {
    int i = start;
    while (i < limit && isNamePart(text.charAt(i))) {
      i++;
    }
    return i;
  }

  static boolean isAsciiNamePart(int c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_' || c == '$';
  }

  static boolean isAsciiLetter(int c) {
    return (char) ((c | 32) - 'a') < 26 && c < 128;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a hexadecimal digit, or 16 for any other character. */
  static int digit(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | 32;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** White space other than a line break. */
  static boolean isSpace(int c) {
    return switch (c) {
      case ' ', '\t', 0x0B, '\f', 0xA0, 0x1680, 0x202F, 0x205F, 0x3000, 0xFEFF -> true;
      default -> c >= 0x2000 && c <= 0x200A;
    };
  }
}
