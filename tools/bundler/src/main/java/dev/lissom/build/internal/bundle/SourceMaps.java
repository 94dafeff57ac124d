package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.Json;
import dev.lissom.compiler.SourceMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads source maps that have one source. */
final class SourceMaps {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private SourceMaps() {}

  static SourceMap parse(String json) throws IOException {
    Map<?, ?> map = (Map<?, ?>) requireNonNull(Json.parse(json));
    return new SourceMap(
        null,
        strings(map.get("sources")),
        List.of(),
        strings(map.get("names")),
        String.valueOf(map.get("mappings")));
  }

  /**
   * The offset in the source of the last mapped place on a generated line that is not after the
   * column, or -1.
   */
  static int original(SourceMap map, String source, int line, int column) {
    String mappings = map.mappings();
    // The generated column, the source, and the source's line and column.
    int[] state = new int[5];
    int generatedLine = 1;
    int foundLine = -1;
    int foundColumn = 0;
    int field = 0;
    int value = 0;
    int shift = 0;
    for (int i = 0; i < mappings.length() && generatedLine <= line; i++) {
      int digit = DIGITS.indexOf(mappings.charAt(i));
      if (digit < 0) {
        field = 0;
        if (mappings.charAt(i) == ';') {
          generatedLine++;
          state[0] = 0;
        }
        continue;
      }
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        state[field++] += (value & 1) == 0 ? value >>> 1 : -(value >>> 1);
        value = 0;
        shift = 0;
        if (field == 4 && generatedLine == line && state[0] <= column) {
          foundLine = state[2];
          foundColumn = state[3];
        }
      }
    }
    return foundLine < 0 ? -1 : offset(source, foundLine + 1, foundColumn);
  }

  static int offset(String text, int line, int column) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      int end = text.indexOf('\n', start);
      if (end < 0) {
        return text.length();
      }
      start = end + 1;
    }
    return Math.min(start + column, text.length());
  }

  private static List<String> strings(@Nullable Object json) {
    List<String> strings = new ArrayList<>();
    for (Object item : json instanceof List<?> list ? list : List.of()) {
      strings.add(String.valueOf(item));
    }
    return strings;
  }
}
