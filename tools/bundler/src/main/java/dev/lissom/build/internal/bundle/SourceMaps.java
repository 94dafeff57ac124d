package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.Json;
import dev.lissom.compiler.SourceMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads esbuild's source maps. */
final class SourceMaps {
  private SourceMaps() {}

  static SourceMap parse(String json) throws IOException {
    Map<?, ?> map = (Map<?, ?>) requireNonNull(Json.parse(json));
    List<@Nullable String> contents = new ArrayList<>();
    if (map.get("sourcesContent") instanceof List<?> texts) {
      texts.forEach(text -> contents.add((String) text));
    }
    return new SourceMap(
        null,
        strings(map.get("sources")),
        contents,
        strings(map.get("names")),
        String.valueOf(map.get("mappings")));
  }

  private static List<String> strings(@Nullable Object json) {
    List<String> strings = new ArrayList<>();
    for (Object item : json instanceof List<?> list ? list : List.of()) {
      strings.add(String.valueOf(item));
    }
    return strings;
  }
}
