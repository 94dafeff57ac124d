package dev.lissom.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** Finds the source line behind a position in a bundle. */
public final class SourceMap {
  /** A line of a source file, counted from 1. */
  public record Place(String file, int line) {}

  private static final SourceMap NONE = new SourceMap(List.of(), List.of());

  private final List<String> sources;
  private final List<NavigableMap<Integer, int[]>> lines;

  private SourceMap(List<String> sources, List<NavigableMap<Integer, int[]>> lines) {
    this.sources = sources;
    this.lines = lines;
  }

  /** Decodes a map from Base64. A damaged one finds nothing, and so hides no other failure. */
  public static SourceMap decode(String base64) {
    try {
      JsonNode json = DefaultJson.read(new String(Base64.getDecoder().decode(base64), UTF_8));
      List<String> sources = new ArrayList<>();
      json.path("sources").forEach(source -> sources.add(source.asText()));
      var lines =
          Segments.decode(json.path("mappings").asText(), sources.size(), Integer.MAX_VALUE);
      if (lines == null) {
        return NONE;
      }
      lines.forEach(line -> line.values().removeIf(segment -> segment.length <= Segments.SOURCE));
      return new SourceMap(sources, lines);
    } catch (IOException | IllegalArgumentException e) {
      return NONE;
    }
  }

  /** The place of a position whose line and column count from 1, or null if it has none. */
  public @Nullable Place find(int line, int column) {
    if (line < 1 || line > lines.size() || lines.get(line - 1).isEmpty()) {
      return null;
    }
    NavigableMap<Integer, int[]> segments = lines.get(line - 1);
    int[] segment =
        requireNonNullElse(segments.lowerEntry(column), segments.firstEntry()).getValue();
    return new Place(sources.get(segment[Segments.SOURCE]), segment[Segments.SOURCE_LINE] + 1);
  }
}
