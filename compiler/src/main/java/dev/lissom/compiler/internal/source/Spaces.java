package dev.lissom.compiler.internal.source;

/** White space as JavaScript has it, which is what Svelte takes for it in markup and styles too. */
public final class Spaces {
  private Spaces() {}

  public static boolean isSpace(char c) {
    if (c < 0xA0) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }

  public static boolean isBlank(String text) {
    return skip(text, 0) == text.length();
  }

  /** The first offset from this one on that holds no space. */
  public static int skip(String text, int from) {
    int i = from;
    while (i < text.length() && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The start of the run of spaces that ends at an offset. */
  public static int skipBack(String text, int from) {
    int i = from;
    while (i > 0 && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  public static String trim(String text) {
    int start = skip(text, 0);
    return start == text.length() ? "" : text.substring(start, skipBack(text, text.length()));
  }
}
