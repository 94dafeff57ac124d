package dev.lissom.compiler;

import dev.lissom.compiler.internal.source.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON form of a source map. */
final class MapJson {
  private MapJson() {}

  static String write(SourceMap map) {
    int size = map.mappings().length() + 256;
    for (String content : map.sourcesContent()) {
      size += content == null ? 0 : content.length() + content.length() / 4;
    }
    StringBuilder json = new StringBuilder(size).append("{\"version\":3");
    if (map.file() != null) {
      JsonText.append(json.append(",\"file\":"), map.file());
    }
    array(json.append(",\"sources\":"), map.sources());
    array(json.append(",\"sourcesContent\":"), map.sourcesContent());
    array(json.append(",\"names\":"), map.names());
    JsonText.append(json.append(",\"mappings\":"), map.mappings());
    return json.append('}').toString();
  }

  /** Reads a map that a JSON library has parsed; null if it is not one. */
  static @Nullable SourceMap read(Map<?, ?> json) {
    if (!(json.get("mappings") instanceof String mappings)
        || !(json.get("sources") instanceof List<?> listed)) {
      return null;
    }
    String root = json.get("sourceRoot") instanceof String text ? text : "";
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    List<?> contents = json.get("sourcesContent") instanceof List<?> list ? list : List.of();
    List<String> sources = new ArrayList<>();
    List<@Nullable String> sourcesContent = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      sources.add(listed.get(i) instanceof String source ? prefix + source : "");
      sourcesContent.add(
          i < contents.size() && contents.get(i) instanceof String content ? content : null);
    }
    List<String> names = new ArrayList<>();
    if (json.get("names") instanceof List<?> list) {
      for (Object name : list) {
        names.add(String.valueOf(name));
      }
    }
    String file = json.get("file") instanceof String text ? text : null;
    return new SourceMap(file, sources, sourcesContent, names, mappings);
  }

  private static void array(StringBuilder json, List<? extends @Nullable String> items) {
    json.append('[');
    for (int i = 0; i < items.size(); i++) {
      JsonText.append(i == 0 ? json : json.append(','), items.get(i));
    }
    json.append(']');
  }
}
