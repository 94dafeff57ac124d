package dev.lissom.compiler.internal.template.parse;

/** Resolves the named and numeric character references of HTML. */
final class CharacterReferences {
  private static final char REPLACEMENT = 0xFFFD;

  /** Of the old names that work without a semicolon, such as {@code &eacute}. */
  private static final int LONGEST_OLD_NAME = 6;

  /** HTML reads the numbers 128 to 159 as Windows-1252. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private final String raw;
  private final boolean inAttribute;
  private final StringBuilder data;

  private CharacterReferences(String raw, boolean inAttribute) {
    this.raw = raw;
    this.inAttribute = inAttribute;
    data = new StringBuilder(raw.length());
  }

  static String inText(String raw) {
    return raw.indexOf('&') < 0 ? raw : new CharacterReferences(raw, false).resolve();
  }

  static String inAttribute(String raw) {
    return raw.indexOf('&') < 0 ? raw : new CharacterReferences(raw, true).resolve();
  }

  private String resolve() {
    int from = 0;
    for (int mark = raw.indexOf('&'); mark >= 0; mark = raw.indexOf('&', from)) {
      data.append(raw, from, mark);
      from = charAt(mark + 1) == '#' ? numeric(mark + 2) : named(mark + 1);
      if (from < 0) {
        data.append('&');
        from = mark + 1;
      }
    }
    String resolved = data.append(raw, from, raw.length()).toString();
    return resolved.equals(raw) ? raw : resolved;
  }

  /** Returns the end of the reference, or -1 if this is none. */
  private int numeric(int start) {
    boolean hex = charAt(start) == 'x' || charAt(start) == 'X';
    int radix = hex ? 16 : 10;
    int digits = hex ? start + 1 : start;
    int end = digits;
    int value = 0;
    while (charAt(end) < 0x80 && Character.digit(charAt(end), radix) >= 0) {
      value = value * radix + Character.digit(charAt(end++), radix);
      value = Math.min(value, Character.MAX_CODE_POINT + 1);
    }
    if (end == digits) {
      return -1;
    }
    append(value);
    return charAt(end) == ';' ? end + 1 : end;
  }

  /** Returns the end of the reference, or -1 if this is none. */
  private int named(int start) {
    int end = start;
    while (Characters.isAlphanumeric(charAt(end))) {
      end++;
    }
    if (charAt(end) == ';' && appendNamed(start, end + 1)) {
      return end + 1;
    }
    if (inAttribute) {
      // The `&copy=1` of a URL's query is not a reference.
      boolean whole = charAt(end) != '=' && charAt(end) != '_';
      return whole && end > start && appendNamed(start, end) ? end : -1;
    }
    for (end = Math.min(end, start + LONGEST_OLD_NAME); end > start + 1; end--) {
      if (appendNamed(start, end)) {
        return end;
      }
    }
    return -1;
  }

  private boolean appendNamed(int start, int end) {
    String value = Entities.find(raw.substring(start, end));
    if (value == null) {
      return false;
    }
    if (value.equals("\n")) {
      append('\n');
    } else {
      data.append(value);
    }
    return true;
  }

  private void append(int codePoint) {
    if (codePoint == '\n' && !inAttribute) {
      data.append(' ');
    } else if (codePoint >= 0x80 && codePoint < 0xA0) {
      data.append(WINDOWS_1252.charAt(codePoint - 0x80));
    } else if (codePoint == 0
        || codePoint > Character.MAX_CODE_POINT
        || Character.getType(codePoint) == Character.SURROGATE) {
      data.append(REPLACEMENT);
    } else {
      data.appendCodePoint(codePoint);
    }
  }

  private char charAt(int index) {
    return index < raw.length() ? raw.charAt(index) : '\0';
  }
}
