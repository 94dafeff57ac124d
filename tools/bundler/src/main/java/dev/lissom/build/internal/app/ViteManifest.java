package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.Origin;
import dev.lissom.build.internal.json.JsonText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What to link for each source, in the format that back ends read from a build of Vite's. */
final class ViteManifest {
  private final Origins origins;
  private final Moves moves;
  private final Map<String, Object> manifest = new LinkedHashMap<>();

  /** The key of each script that is listed, by the path that the bundler gave it. */
  private final Map<String, String> keys = new HashMap<>();

  ViteManifest(Origins origins, Moves moves) {
    this.origins = origins;
    this.moves = moves;
  }

  /** Takes the bundle as it was before the moves. */
  byte[] write(List<Input> inputs, Bundle bundle) {
    // A lazy module may be an input too, and must not take its key.
    inputs.forEach(input -> manifest.put(input.source(), Map.of()));
    inputs.forEach(input -> addInput(input, bundle));
    origins.byPath.forEach(
        (path, origin) -> {
          for (String source : origin.modules().isEmpty() ? origin.sources() : List.<String>of()) {
            manifest.putIfAbsent(source, Map.of("file", moves.pathOf(path), "src", source));
          }
        });
    manifest.values().removeIf(Map.of()::equals);
    return (JsonText.of(manifest) + "\n").getBytes(UTF_8);
  }

  private void addInput(Input input, Bundle bundle) {
    List<String> scripts = new ArrayList<>();
    List<String> chunks = new ArrayList<>();
    List<String> lazy = new ArrayList<>();
    List<String> styles = new ArrayList<>();
    for (Bundle.Entry entry : input.entriesIn(bundle)) {
      (entry.file().endsWith(".css") ? styles : scripts).add(entry.file());
      chunks.addAll(entry.imports());
      lazy.addAll(origins.of(entry.file()).lazyImports());
      if (entry.css() != null) {
        styles.add(entry.css());
      }
    }
    if (scripts.isEmpty() && styles.isEmpty()) {
      return;
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", moves.pathOf(scripts.isEmpty() ? styles.remove(0) : scripts.remove(0)));
    json.put("name", input.name());
    json.put("src", input.source());
    json.put("isEntry", true);
    chunks.addAll(scripts);
    manifest.put(input.source(), json);
    addLinks(json, chunks, lazy, styles);
  }

  /** Lists a script, unless that has been done. */
  private String keyOf(String script) {
    String known = keys.get(script);
    if (known != null) {
      return known;
    }
    Origin origin = origins.of(script);
    String source = origin.sources().isEmpty() ? null : origin.sources().get(0);
    String key =
        source == null || manifest.containsKey(source) ? "_" + moves.pathOf(script) : source;
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", moves.pathOf(script));
    if (key.equals(source)) {
      json.put("src", source);
      json.put("isDynamicEntry", true);
    }
    keys.put(script, key);
    manifest.put(key, json);
    // An input lists the styles of all that it imports statically.
    addLinks(
        json,
        origin.imports(),
        origin.lazyImports(),
        key.equals(source) ? origin.css() : List.of());
    return key;
  }

  private void addLinks(
      Map<String, Object> json, List<String> imports, List<String> lazy, List<String> styles) {
    json.put("imports", imports.stream().distinct().map(this::keyOf).toList());
    json.put("dynamicImports", lazy.stream().distinct().map(this::keyOf).toList());
    json.put("css", styles.stream().map(moves::pathOf).toList());
  }
}
