package dev.lissom.compiler.internal.css;

/** Svelte's hash of a string, which names scoping classes and the blocks of the head. */
public final class CssHash {
  private CssHash() {}

  /** Carriage returns are skipped, so a checkout's line ends do not change the result. */
  public static String of(String text) {
    int hash = 5381;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c != '\r') {
        hash = (hash * 31) ^ c;
      }
    }
    return Integer.toUnsignedString(hash, 36);
  }
}
