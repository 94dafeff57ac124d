package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a back end which files to link for each entry point. */
public final class Manifest {
  /** Out of the way of a web app's own {@code manifest.json}. */
  static final String PATH = ".lissom/manifest.json";

  private static final int VERSION = 1;

  private Manifest() {}

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(PATH));
  }

  /** The base that the build in a folder was made for, or null if it does not say. */
  public static @Nullable String baseOf(Path folder) throws IOException {
    return read(folder).get("base") instanceof String base ? base : null;
  }

  /** The paths of all that the last build wrote into a folder. */
  static List<String> writtenIn(Path folder) throws IOException {
    Map<?, ?> manifest = read(folder);
    List<String> paths = new ArrayList<>();
    for (String key : List.of("files", "copies")) {
      if (manifest.get(key) instanceof List<?> listed) {
        listed.forEach(path -> paths.add(String.valueOf(path)));
      }
    }
    return paths;
  }

  /**
   * Takes the name of each entry point by its source, and the paths of the files that were
   * generated and copied.
   */
  static byte[] of(
      String base,
      Map<String, String> names,
      Bundle bundle,
      Set<String> files,
      Set<String> copies) {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> name : names.entrySet()) {
      Bundle.Entry entry = requireNonNull(bundle.entries().get(name.getValue()));
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("file", entry.file());
      json.put("css", entry.css() == null ? List.of() : List.of(entry.css()));
      json.put("imports", entry.imports());
      entries.put(name.getKey(), json);
    }
    Map<String, Object> manifest = new LinkedHashMap<>();
    manifest.put("version", VERSION);
    manifest.put("base", base);
    manifest.put("entries", entries);
    manifest.put("files", files);
    if (!copies.isEmpty()) {
      manifest.put("copies", copies);
    }
    return (JsonText.of(manifest) + "\n").getBytes(UTF_8);
  }

  /** One that is missing or damaged says nothing. */
  private static Map<?, ?> read(Path folder) throws IOException {
    if (!isIn(folder)) {
      return Map.of();
    }
    byte[] bytes = Files.readAllBytes(folder.resolve(PATH));
    try {
      return Json.parse(bytes) instanceof Map<?, ?> fields ? fields : Map.of();
    } catch (IOException damaged) {
      return Map.of();
    }
  }
}
