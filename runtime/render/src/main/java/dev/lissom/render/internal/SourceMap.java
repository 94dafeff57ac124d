package dev.lissom.render.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the source line behind a position in a bundle. */
public final class SourceMap {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** A line of a source file, counted from 1. */
  public record Place(String file, int line) {}

  private final List<String> sources = new ArrayList<>();

  /** For each line of the bundle, its segments as triples of column, source and source line. */
  private final List<int[]> lines = new ArrayList<>();

  private SourceMap() {}

  /** Decodes a map from Base64. A damaged one finds nothing, and so hides no other failure. */
  public static SourceMap decode(String base64) {
    SourceMap map = new SourceMap();
    try {
      JsonNode json = DefaultJson.read(new String(Base64.getDecoder().decode(base64), UTF_8));
      json.path("sources").forEach(source -> map.sources.add(source.asText()));
      map.readMappings(json.path("mappings").asText());
      return map;
    } catch (IOException | IllegalArgumentException e) {
      return new SourceMap();
    }
  }

  /** The place of a position whose line and column count from 1, or null if it has none. */
  public @Nullable Place find(int line, int column) {
    int[] segments = line < 1 || line > lines.size() ? new int[0] : lines.get(line - 1);
    if (segments.length == 0) {
      return null;
    }
    int at = 0;
    while (at + 3 < segments.length && segments[at + 3] < column) {
      at += 3;
    }
    int source = segments[at + 1];
    return source < 0 || source >= sources.size()
        ? null
        : new Place(sources.get(source), segments[at + 2] + 1);
  }

  private void readMappings(String mappings) {
    int[] fields = new int[5];
    int[] segments = new int[48];
    int length = 0;
    int field = 0;
    int value = 0;
    int shift = 0;
    for (int i = 0; i <= mappings.length(); i++) {
      char c = i < mappings.length() ? mappings.charAt(i) : ';';
      if (c == ',' || c == ';') {
        if (field >= 4) {
          segments = length < segments.length ? segments : Arrays.copyOf(segments, length * 2);
          System.arraycopy(fields, 0, segments, length, 3);
          length += 3;
        }
        field = 0;
        if (c == ';') {
          lines.add(Arrays.copyOf(segments, length));
          length = 0;
          fields[0] = 0;
        }
        continue;
      }
      int digit = DIGITS.indexOf(c);
      if (digit < 0 || field == fields.length) {
        throw new IllegalArgumentException("The mappings are damaged.");
      }
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        fields[field++] += (value & 1) == 0 ? value >>> 1 : -(value >>> 1);
        value = 0;
        shift = 0;
      }
    }
  }
}
