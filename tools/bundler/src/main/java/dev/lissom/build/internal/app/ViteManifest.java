package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.json.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What to link for each input, in the format that back ends read from a build of Vite's. */
final class ViteManifest {
  private ViteManifest() {}

  static byte[] of(List<Input> inputs, Bundle bundle) {
    Map<String, Object> manifest = new LinkedHashMap<>();
    for (Input input : inputs) {
      List<String> scripts = new ArrayList<>();
      List<String> chunks = new ArrayList<>();
      List<String> styles = new ArrayList<>();
      for (Bundle.Entry entry : input.entriesIn(bundle)) {
        (entry.file().endsWith(".css") ? styles : scripts).add(entry.file());
        chunks.addAll(entry.imports());
        if (entry.css() != null) {
          styles.add(entry.css());
        }
      }
      if (scripts.isEmpty() && styles.isEmpty()) {
        continue;
      }
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("file", scripts.isEmpty() ? styles.remove(0) : scripts.remove(0));
      json.put("name", input.name());
      json.put("src", input.source());
      json.put("isEntry", true);
      chunks.addAll(scripts);
      json.put("imports", chunks.stream().distinct().map(chunk -> "_" + chunk).toList());
      json.put("css", styles);
      manifest.put(input.source(), json);
      chunks.forEach(chunk -> manifest.put("_" + chunk, Map.of("file", chunk)));
    }
    return (JsonText.of(manifest) + "\n").getBytes(UTF_8);
  }
}
