package dev.lissom.compiler.internal.source;

import static dev.lissom.compiler.internal.source.Segments.COLUMN;
import static dev.lissom.compiler.internal.source.Segments.NAME;
import static dev.lissom.compiler.internal.source.Segments.SOURCE;
import static dev.lissom.compiler.internal.source.Segments.SOURCE_COLUMN;
import static dev.lissom.compiler.internal.source.Segments.SOURCE_LINE;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A preprocessor's source map, which the compiler's own maps are led through. */
public final class InputMap {
  private final List<NavigableMap<Integer, int[]>> lines;

  private InputMap(List<NavigableMap<Integer, int[]>> lines) {
    this.lines = lines;
  }

  /** Null if the mappings are malformed, or refer to a source or a name that is not there. */
  public static @Nullable InputMap decode(String mappings, int sources, int names) {
    List<NavigableMap<Integer, int[]>> lines = Segments.decode(mappings, sources, names);
    return lines == null ? null : new InputMap(lines);
  }

  /** Turns mappings into the preprocessed text into mappings into this map's sources. */
  public String compose(String mappings) {
    List<NavigableMap<Integer, int[]>> outer = requireNonNull(Segments.decode(mappings, 1, 0));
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
      out.append(Segments.BASE_64.charAt(rest == 0 ? digit : digit | 32));
    } while (rest != 0);
  }
}
