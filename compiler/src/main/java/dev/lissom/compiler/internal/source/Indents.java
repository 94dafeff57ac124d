package dev.lissom.compiler.internal.source;

/** How the lines of a text are laid out, which shows what broken code was meant to be. */
public final class Indents {
  private Indents() {}

  public static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Where the line of an offset ends, or the limit if that comes first. */
  public static int lineEnd(String text, int offset, int limit) {
    int i = offset;
    while (i < limit && text.charAt(i) != '\n') {
      i++;
    }
    return i;
  }

  /** The indentation of the line that holds an offset. A tab counts as two spaces. */
  public static int of(String text, int offset) {
    int width = 0;
    for (int i = lineStart(text, offset); i < offset && Spaces.isSpace(text.charAt(i)); i++) {
      width += text.charAt(i) == '\t' ? 2 : 1;
    }
    return width;
  }

  public static boolean startsLine(String text, int offset) {
    return Spaces.skipBack(text, offset) <= lineStart(text, offset);
  }

  public static boolean sameLine(String text, int first, int second) {
    return lineEnd(text, first, second) == second;
  }
}
