package dev.lissom.compiler.internal.js.tree;

/** The spelling of the names that generated code uses. */
public final class Identifiers {
  private Identifiers() {}

  /** Whether the text is an identifier made of ASCII alone, reserved or not. */
  public static boolean isName(String text) {
    if (text.isEmpty() || isDigit(text.charAt(0))) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The text with an underscore for each character that cannot stand where it does in a name. */
  public static String sanitize(String text) {
    if (isName(text)) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (!isNamePart(chars[i]) || (i == 0 && isDigit(chars[i]))) {
        chars[i] = '_';
      }
    }
    return new String(chars);
  }

  /** Whether a module may not declare the name. */
  public static boolean isReserved(String name) {
    return switch (name) {
      case "arguments",
          "await",
          "break",
          "case",
          "catch",
          "class",
          "const",
          "continue",
          "debugger",
          "default",
          "delete",
          "do",
          "else",
          "enum",
          "eval",
          "export",
          "extends",
          "false",
          "finally",
          "for",
          "function",
          "if",
          "implements",
          "import",
          "in",
          "instanceof",
          "interface",
          "let",
          "new",
          "null",
          "package",
          "private",
          "protected",
          "public",
          "return",
          "static",
          "super",
          "switch",
          "this",
          "throw",
          "true",
          "try",
          "typeof",
          "var",
          "void",
          "while",
          "with",
          "yield" ->
          true;
      default -> false;
    };
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || isDigit(c);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
