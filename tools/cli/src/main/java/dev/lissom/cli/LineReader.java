package dev.lissom.cli;

import dev.lissom.compiler.Lissom;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a stream into lines of bytes, which are decoded later and on several threads. */
final class LineReader {
  /** Room for the longest source with every character escaped, and for its options. */
  static final int MAX_LINE = Lissom.MAX_SOURCE_LENGTH * 8;

  /** A line was over the limit; the reader stands at the start of the next. */
  static final class TooLong extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** The next line without its line feed, or null at the end of the input. */
  synchronized byte @Nullable [] next() throws IOException, TooLong {
    if (!fill()) {
      return null;
    }
    List<byte[]> pieces = new ArrayList<>();
    long length = 0;
    boolean isComplete = false;
    while (!isComplete && fill()) {
      int stop = start;
      while (stop < end && buffer[stop] != '\n') {
        stop++;
      }
      length += stop - start;
      keep(pieces, stop, length);
      isComplete = stop < end;
      start = isComplete ? stop + 1 : stop;
    }
    return join(pieces, length);
  }

  /** Once a line is over the limit or the memory, the rest of it is only skipped. */
  private void keep(List<byte[]> pieces, int stop, long length) {
    if (length > Math.min(MAX_LINE, Runtime.getRuntime().maxMemory() / 4)) {
      pieces.clear();
    } else {
      pieces.add(Arrays.copyOfRange(buffer, start, stop));
    }
  }

  private static byte[] join(List<byte[]> pieces, long length) throws TooLong {
    if (pieces.isEmpty()) {
      throw new TooLong();
    }
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    byte[] line = new byte[(int) length];
    int at = 0;
    for (byte[] piece : pieces) {
      System.arraycopy(piece, 0, line, at, piece.length);
      at += piece.length;
    }
    return line;
  }

  /** Makes sure that there is something to read, unless the input has ended for good. */
  private boolean fill() throws IOException {
    if (start == end) {
      start = 0;
      end = in.read(buffer);
    }
    return end > 0;
  }
}
