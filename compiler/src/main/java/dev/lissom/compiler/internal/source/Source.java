package dev.lissom.compiler.internal.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one file. Lines and columns are worked out on first use. */
public final class Source {
  public final String text;

  /** The text and one closing NUL, so that a scanner may look at the end without a bounds check. */
  public final char[] chars;

  private int @Nullable [] lineStarts;
  private int lastLine;

  /** A byte-order mark is dropped, and offsets count from after it. */
  public Source(String content) {
    text = content.startsWith("\uFEFF") ? content.substring(1) : content;
    chars = new char[text.length() + 1];
    text.getChars(0, text.length(), chars, 0);
  }

  public int length() {
    return text.length();
  }

  public String slice(Span span) {
    return text.substring(span.start, span.end);
  }

  /** The line of an offset, counted from 0. Only a line feed ends a line. */
  public int line(int offset) {
    int[] starts = lineStarts();
    // Printing asks for nearby offsets in turn, so the last answer is usually right again.
    if (offset < starts[lastLine] || offset >= starts[lastLine + 1]) {
      int found = Arrays.binarySearch(starts, offset);
      lastLine = found >= 0 ? found : -found - 2;
    }
    return lastLine;
  }

  /** The column of an offset, counted from 0. */
  public int column(int offset) {
    return offset - lineStart(line(offset));
  }

  public int lineStart(int line) {
    return lineStarts()[line];
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[text.length() / 24 + 4];
      int count = 1;
      for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
        if (count + 1 == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
      starts[count] = Integer.MAX_VALUE;
      lineStarts = Arrays.copyOf(starts, count + 1);
    }
    return lineStarts;
  }
}
