package dev.lissom.build.internal.maps;

import java.util.Arrays;

/** Converts between offsets in a text, and its lines and columns, which count from 0. */
public final class Lines {
  private final int[] starts;
  private final int length;

  public Lines(String text) {
    int[] found = new int[16];
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      found = count < found.length ? found : Arrays.copyOf(found, count * 2);
      found[count++] = at + 1;
    }
    starts = Arrays.copyOf(found, count);
    length = text.length();
  }

  /** A place that the text lacks gives the nearest one. */
  public int offset(int line, int column) {
    if (line >= starts.length) {
      return length;
    }
    int row = Math.max(0, line);
    int end = row + 1 < starts.length ? starts[row + 1] - 1 : length;
    return Math.min(starts[row] + Math.max(0, column), end);
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }
}
