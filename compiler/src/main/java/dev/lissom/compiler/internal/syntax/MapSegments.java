package dev.lissom.compiler.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.SourceMap;
import dev.lissom.compiler.internal.source.InputMap;
import dev.lissom.compiler.internal.source.Segments;
import java.util.ArrayList;
import java.util.List;

/** The compiler's reading and writing of the {@code mappings} of a source map. */
public final class MapSegments {
  private MapSegments() {}

  /**
   * For each generated line, its segments by column; none if the mappings are malformed. A segment
   * is a column, then perhaps a source with its line and column, then perhaps a name, all from 0.
   */
  public static List<List<int[]>> decode(String mappings) {
    List<List<int[]>> all = new ArrayList<>();
    var lines = Segments.decode(mappings, Integer.MAX_VALUE, Integer.MAX_VALUE);
    for (int i = 0; lines != null && i < lines.size(); i++) {
      all.add(List.copyOf(lines.get(i).values()));
    }
    return all;
  }

  /** Leads mappings into a preprocessed text on to the sources of the preprocessor's valid map. */
  public static String compose(String mappings, SourceMap input) {
    InputMap decoded =
        InputMap.decode(input.mappings(), input.sources().size(), input.names().size());
    return requireNonNull(decoded).compose(mappings);
  }

  /** Appends one field of a segment, as its distance from the one before. */
  public static void appendField(StringBuilder mappings, int distance) {
    InputMap.number(mappings, distance);
  }
}
