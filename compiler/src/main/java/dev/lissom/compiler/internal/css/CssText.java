package dev.lissom.compiler.internal.css;

/** The classes of characters and the spellings that CSS text is made of. */
public final class CssText {
  private static final String[] VENDOR_PREFIXES = {"-webkit-", "-moz-", "-o-", "-ms-"};

  private CssText() {}

  /** Drops the backslash of each escape. */
  public static String unescape(String name) {
    if (name.indexOf('\\') < 0) {
      return name;
    }
    StringBuilder plain = new StringBuilder(name.length());
    int i = 0;
    while (i < name.length()) {
      if (name.charAt(i) == '\\' && i + 1 < name.length()) {
        i++;
      }
      plain.append(name.charAt(i++));
    }
    return plain.toString();
  }

  static String withoutVendorPrefix(String name) {
    if (name.startsWith("-")) {
      for (String prefix : VENDOR_PREFIXES) {
        if (name.startsWith(prefix)) {
          return name.substring(prefix.length());
        }
      }
    }
    return name;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isNamePart(char c) {
    return isLetter(c) || isDigit(c) || c == '-' || c == '_' || c >= 0xA0;
  }
}
