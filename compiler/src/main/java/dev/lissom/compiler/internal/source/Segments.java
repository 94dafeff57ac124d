package dev.lissom.compiler.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the {@code mappings} of a source map. The renderer, which ships without the compiler, is
 * built with a copy of this file, so it uses nothing else of Lissom.
 */
public final class Segments {
  // A segment holds one, four or five of these fields, each counted from 0.
  public static final int COLUMN = 0;
  public static final int SOURCE = 1;
  public static final int SOURCE_LINE = 2;
  public static final int SOURCE_COLUMN = 3;
  public static final int NAME = 4;

  static final String BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private Segments() {}

  /**
   * For each generated line, its segments by column. Null if the mappings are malformed, or refer
   * to a source or a name that is not there.
   */
  public static @Nullable List<NavigableMap<Integer, int[]>> decode(
      String mappings, int sources, int names) {
    List<NavigableMap<Integer, int[]>> lines = new ArrayList<>();
    int[] fields = new int[NAME + 1];
    for (String line : mappings.split(";", -1)) {
      NavigableMap<Integer, int[]> segments = new TreeMap<>();
      fields[COLUMN] = 0;
      for (String segment : line.split(",", -1)) {
        if (segment.isEmpty()) {
          continue;
        }
        int count = advance(fields, segment);
        if ((count != 1 && count < NAME)
            || (count > SOURCE && fields[SOURCE] >= sources)
            || (count > NAME && fields[NAME] >= names)) {
          return null;
        }
        segments.putIfAbsent(fields[COLUMN], Arrays.copyOf(fields, count));
      }
      lines.add(segments);
    }
    return lines;
  }

  /** Adds a segment's distances to the fields, and returns how many it has: 0 if malformed. */
  private static int advance(int[] fields, String segment) {
    int count = 0;
    int shift = 0;
    long value = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = BASE_64.indexOf(segment.charAt(i));
      if (digit < 0 || shift > 30 || count == fields.length) {
        return 0;
      }
      value |= (long) (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        long field = fields[count] + ((value & 1) == 0 ? value >> 1 : -(value >> 1));
        if (field < 0 || field > Integer.MAX_VALUE) {
          return 0;
        }
        fields[count++] = (int) field;
        shift = 0;
        value = 0;
      }
    }
    return shift == 0 ? count : 0;
  }
}
