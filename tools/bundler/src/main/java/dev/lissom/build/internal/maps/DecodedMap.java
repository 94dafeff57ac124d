package dev.lissom.build.internal.maps;

import dev.lissom.compiler.SourceMap;
import dev.lissom.compiler.internal.syntax.MapSegments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A source map, without its names. Lines and columns count from 0. */
public final class DecodedMap {

  /** A place in a source. */
  public record Origin(String source, int line, int column) {}

  private record Segment(int column, @Nullable Origin origin) {}

  private final List<List<Segment>> lines = new ArrayList<>();

  /** Reads the mappings; malformed ones give an empty map. */
  public static DecodedMap of(List<String> sources, String mappings) {
    DecodedMap map = new DecodedMap();
    List<List<int[]>> lines = MapSegments.decode(mappings);
    for (int line = 0; line < lines.size(); line++) {
      for (int[] at : lines.get(line)) {
        boolean leads = at.length >= 4 && at[1] < sources.size();
        map.add(line, at[0], leads ? new Origin(sources.get(at[1]), at[2], at[3]) : null);
      }
    }
    return map;
  }

  /**
   * Reads a map that has been parsed as JSON, and renames its sources. Anything else gives an empty
   * one. In place of mappings it may have {@code places}, five plain numbers for each segment.
   */
  public static DecodedMap of(@Nullable Object json, UnaryOperator<String> names) {
    DecodedMap decoded = new DecodedMap();
    if (!(json instanceof Map<?, ?> map && map.get("sources") instanceof List<?> written)) {
      return decoded;
    }
    List<String> sources = written.stream().map(String::valueOf).map(names).toList();
    if (!(map.get("places") instanceof List<?> places)) {
      return of(sources, String.valueOf(map.get("mappings")));
    }
    int[] at = places.stream().mapToInt(number -> (Integer) number).toArray();
    for (int i = 0; i + 4 < at.length; i += 5) {
      decoded.add(at[i], at[i + 1], new Origin(sources.get(at[i + 2]), at[i + 3], at[i + 4]));
    }
    return decoded;
  }

  /** Adds a segment, to the right of the others on its line. */
  public void add(int line, int column, @Nullable Origin origin) {
    while (lines.size() <= line) {
      lines.add(new ArrayList<>());
    }
    lines.get(line).add(new Segment(column, origin));
  }

  /** Where the last segment on a line that is not after the column leads, or else the first. */
  public @Nullable Origin origin(int line, int column) {
    List<Segment> segments = line >= 0 && line < lines.size() ? lines.get(line) : List.of();
    int low = 0;
    int high = segments.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (segments.get(middle).column <= column) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return segments.isEmpty() ? null : segments.get(low).origin;
  }

  /** This map, with each origin led a step further. */
  public DecodedMap through(UnaryOperator<@Nullable Origin> step) {
    DecodedMap map = new DecodedMap();
    for (int line = 0; line < lines.size(); line++) {
      for (Segment segment : lines.get(line)) {
        map.add(line, segment.column, segment.origin == null ? null : step.apply(segment.origin));
      }
    }
    return map;
  }

  /** Takes what each source is to be called, and its text. */
  public SourceMap encode(UnaryOperator<String> names, UnaryOperator<@Nullable String> texts) {
    Map<String, Integer> indexes = new LinkedHashMap<>();
    StringBuilder mappings = new StringBuilder();
    int[] state = new int[4];
    for (List<Segment> line : lines) {
      state[0] = 0;
      String separator = "";
      for (Segment segment : line) {
        write(mappings.append(separator), state, 0, segment.column);
        separator = ",";
        if (segment.origin != null) {
          indexes.putIfAbsent(segment.origin.source, indexes.size());
          write(mappings, state, 1, indexes.getOrDefault(segment.origin.source, 0));
          write(mappings, state, 2, segment.origin.line);
          write(mappings, state, 3, segment.origin.column);
        }
      }
      mappings.append(';');
    }
    List<String> sources = new ArrayList<>();
    List<@Nullable String> contents = new ArrayList<>();
    for (String source : indexes.keySet()) {
      sources.add(names.apply(source));
      contents.add(texts.apply(source));
    }
    return new SourceMap(null, sources, contents, List.of(), mappings.toString());
  }

  private static void write(StringBuilder out, int[] state, int field, int value) {
    MapSegments.appendField(out, value - state[field]);
    state[field] = value;
  }
}
