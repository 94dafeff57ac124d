package dev.lissom.build.internal.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.compiler.internal.syntax.MapSegments;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps a map in step with edits that stay within the lines of its text. */
public final class ColumnShifts {
  private static final int FIELDS = 5;

  private final Lines lines;

  /** For each line, how far what follows a column has moved. */
  private final Map<Integer, NavigableMap<Integer, Integer>> shifts = new HashMap<>();

  public ColumnShifts(String text) {
    lines = new Lines(text);
  }

  /** Notes that an edit which ends at this offset, after all the others, changes the length. */
  public void add(int offset, int distance) {
    NavigableMap<Integer, Integer> line =
        shifts.computeIfAbsent(lines.line(offset), key -> new TreeMap<>());
    line.put(lines.column(offset), distance + (line.isEmpty() ? 0 : line.lastEntry().getValue()));
  }

  /** The map of the edited text, with its sources renamed. */
  public byte[] applyTo(byte[] json, UnaryOperator<String> names) throws IOException {
    Map<Object, @Nullable Object> map =
        new LinkedHashMap<>((Map<?, ?>) requireNonNull(Json.parse(json)));
    if (map.get("sources") instanceof List<?> sources) {
      map.put("sources", sources.stream().map(String::valueOf).map(names).toList());
    }
    map.put("mappings", shifted(String.valueOf(map.get("mappings"))));
    return JsonText.of(map).getBytes(UTF_8);
  }

  private String shifted(String mappings) {
    StringBuilder out = new StringBuilder(mappings.length());
    List<List<int[]>> decoded = MapSegments.decode(mappings);
    int[] last = new int[FIELDS];
    for (int line = 0; line < decoded.size(); line++) {
      NavigableMap<Integer, Integer> moved = shifts.getOrDefault(line, new TreeMap<>());
      last[0] = 0;
      String separator = "";
      for (int[] segment : decoded.get(line)) {
        Map.Entry<Integer, Integer> shift = moved.floorEntry(segment[0]);
        segment[0] += shift == null ? 0 : shift.getValue();
        out.append(separator);
        separator = ",";
        for (int field = 0; field < segment.length; field++) {
          MapSegments.appendField(out, segment[field] - last[field]);
          last[field] = segment[field];
        }
      }
      out.append(';');
    }
    return out.toString();
  }
}
