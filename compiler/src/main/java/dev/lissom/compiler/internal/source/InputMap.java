package dev.lissom.compiler.internal.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A decoded source map, to look places up in, or to lead the compiler's own maps through. */
public final class InputMap {

  // A segment holds one, four or five of these fields.
  private static final int COLUMN = 0;
  private static final int SOURCE = 1;
  private static final int SOURCE_LINE = 2;
  private static final int SOURCE_COLUMN = 3;
  private static final int NAME = 4;

  /** For each generated line, its segments by column. */
  private final List<TreeMap<Integer, int[]>> lines = new ArrayList<>();

  private InputMap() {}

  /** Null if the mappings are malformed, or refer to a source or a name that is not there. */
  public static @Nullable InputMap decode(String mappings, int sources, int names) {
    InputMap map = new InputMap();
    int[] fields = new int[NAME + 1];
    for (String line : mappings.split(";", -1)) {
      TreeMap<Integer, int[]> segments = new TreeMap<>();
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
      map.lines.add(segments);
    }
    return map;
  }

  /** Adds a segment's distances to the fields, and returns how many it has: 0 if malformed. */
  private static int advance(int[] fields, String segment) {
    int count = 0;
    int shift = 0;
    long value = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = Mappings.BASE_64.indexOf(segment.charAt(i));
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

  /** For each generated line, its segments by column. */
  public List<List<int[]>> segments() {
    List<List<int[]>> all = new ArrayList<>(lines.size());
    for (TreeMap<Integer, int[]> line : lines) {
      all.add(List.copyOf(line.values()));
    }
    return all;
  }

  /** Turns mappings into the preprocessed text into mappings into this map's sources. */
  public String compose(String mappings) {
    List<TreeMap<Integer, int[]>> outer = requireNonNull(decode(mappings, 1, 0)).lines;
    StringBuilder composed = new StringBuilder(mappings.length());
    int[] previous = new int[NAME + 1];
    for (int line = 0; line < outer.size(); line++) {
      composed.append(line == 0 ? "" : ";");
      previous[COLUMN] = 0;
      String separator = "";
      for (int[] segment : outer.get(line).values()) {
        int[] traced = trace(segment);
        composed.append(separator);
        separator = ",";
        for (int i = 0; i < traced.length; i++) {
          number(composed, traced[i] - previous[i]);
          previous[i] = traced[i];
        }
      }
    }
    return composed.toString();
  }

  /** Code that the preprocessor made up gets a segment of one field, which leads nowhere. */
  private int[] trace(int[] segment) {
    Map.Entry<Integer, int[]> found = null;
    if (segment.length > SOURCE && segment[SOURCE_LINE] < lines.size()) {
      found = lines.get(segment[SOURCE_LINE]).floorEntry(segment[SOURCE_COLUMN]);
    }
    if (found == null) {
      return new int[] {segment[COLUMN]};
    }
    int[] origin = found.getValue();
    boolean keepsName = origin[COLUMN] == segment[SOURCE_COLUMN];
    int[] traced = Arrays.copyOf(origin, keepsName ? origin.length : Math.min(origin.length, NAME));
    traced[COLUMN] = segment[COLUMN];
    return traced;
  }

  /** Appends a number in base 64 VLQ. */
  public static void number(StringBuilder out, int value) {
    int rest = value < 0 ? (-value << 1) | 1 : value << 1;
    do {
      int digit = rest & 31;
      rest >>>= 5;
      out.append(Mappings.BASE_64.charAt(rest == 0 ? digit : digit | 32));
    } while (rest != 0);
  }
}
