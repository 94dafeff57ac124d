package dev.lissom.compiler.internal.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one file. Lines and columns are worked out on first use. */
public final class Source {
  private static final int BLOCK_BITS = 5;

  public final String text;

  /** The text and one closing NUL, so that a scanner may look at the end without a bounds check. */
  public final char[] chars;

  private int @Nullable [] lineStarts;

  /** The line on which each block of characters starts, which saves a search. */
  private int[] blockLines = {};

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
    int line = blockLines[Math.min(offset, text.length()) >> BLOCK_BITS];
    while (offset >= starts[line + 1]) {
      line++;
    }
    return line;
  }

  /** The column of an offset, counted from 0. */
  public int column(int offset) {
    return offset - lineStart(line(offset));
  }

  public int lineStart(int line) {
    return lineStarts()[line];
  }

  private int[] lineStarts() {
    return lineStarts == null ? findLines() : lineStarts;
  }

  private int[] findLines() {
    int[] starts = new int[text.length() / 24 + 4];
    int count = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (count + 1 == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = i + 1;
    }
    starts[count] = Integer.MAX_VALUE;
    lineStarts = starts;
    blockLines = new int[(text.length() >> BLOCK_BITS) + 1];
    for (int block = 0, line = 0; block < blockLines.length; block++) {
      while (block << BLOCK_BITS >= starts[line + 1]) {
        line++;
      }
      blockLines[block] = line;
    }
    return starts;
  }
}
