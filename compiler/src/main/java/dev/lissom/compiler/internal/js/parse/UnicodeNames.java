package dev.lissom.compiler.internal.js.parse;

/** The characters beyond ASCII that names may hold. */
final class UnicodeNames {
  private UnicodeNames() {}

  static boolean isStart(int codePoint) {
    return Character.isUnicodeIdentifierStart(codePoint);
  }

  static boolean isPart(int codePoint) {
    return codePoint == 0x200C
        || codePoint == 0x200D
        || (Character.isUnicodeIdentifierPart(codePoint)
            && !Character.isIdentifierIgnorable(codePoint));
  }
}
