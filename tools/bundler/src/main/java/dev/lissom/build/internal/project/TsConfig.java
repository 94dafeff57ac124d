package dev.lissom.build.internal.project;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.json.JsonText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what in {@code tsconfig.json} or {@code jsconfig.json} bears on a bundle. */
public final class TsConfig {
  private static final List<String> EMIT_OPTIONS =
      List.of("experimentalDecorators", "useDefineForClassFields", "verbatimModuleSyntax");

  private final Project project;
  private final Set<Path> seen = new HashSet<>();
  private final Map<String, Object> options = new TreeMap<>();
  private Map<?, ?> paths = Map.of();
  private Path pathsStart;

  private TsConfig(Project project) {
    this.project = project;
    pathsStart = project.root();
  }

  /**
   * One file for esbuild, which neither follows {@code references} nor bears a base that is not
   * installed. Its paths are absolute.
   */
  public static String merged(Project project) {
    TsConfig config = new TsConfig(project);
    Path own = project.root().resolve("tsconfig.json");
    config.read(Files.exists(own) ? own : own.resolveSibling("jsconfig.json"));
    String start = config.options.getOrDefault("baseUrl", config.pathsStart).toString();
    Map<String, List<String>> absolute = new LinkedHashMap<>();
    for (Map.Entry<?, ?> path : config.paths.entrySet()) {
      List<String> targets = new ArrayList<>();
      for (String target : strings(path.getValue())) {
        targets.add(target.startsWith("/") ? target : start + "/" + target);
      }
      absolute.put(String.valueOf(path.getKey()), targets);
    }
    config.options.put("paths", absolute);
    return JsonText.of(Map.of("compilerOptions", config.options));
  }

  /** A file's own options come last, and so win. */
  private void read(Path file) {
    if (!Files.isRegularFile(file) || !seen.add(file.normalize())) {
      return;
    }
    Path folder = requireNonNull(file.getParent());
    Map<?, ?> json = Literals.readJson(file, project.show(file));
    for (String base : strings(json.get("extends"))) {
      boolean isPath = base.startsWith(".") || base.startsWith("/");
      readNamed(isPath ? folder : project.root().resolve("node_modules"), base);
    }
    if (json.get("references") instanceof List<?> references) {
      for (Object reference : references) {
        // Vite's templates keep the options for their own config file in a "node" project.
        if (reference instanceof Map<?, ?> map
            && map.get("path") instanceof String path
            && !path.endsWith(".node.json")) {
          readNamed(folder, path);
        }
      }
    }
    if (json.get("compilerOptions") instanceof Map<?, ?> own) {
      for (String key : EMIT_OPTIONS) {
        if (own.get(key) instanceof Boolean value) {
          options.put(key, value);
        }
      }
      if (own.get("baseUrl") instanceof String url) {
        options.put("baseUrl", folder.resolve(url).normalize().toString());
      }
      if (own.get("paths") instanceof Map<?, ?> ownPaths) {
        paths = ownPaths;
        pathsStart = folder;
      }
    }
  }

  private void readNamed(Path folder, String name) {
    for (String ending : List.of("", ".json", "/tsconfig.json")) {
      read(folder.resolve(name + ending));
    }
  }

  private static List<String> strings(@Nullable Object value) {
    List<String> strings = new ArrayList<>();
    for (Object item : value instanceof List<?> list ? list : Collections.singleton(value)) {
      if (item instanceof String text) {
        strings.add(text);
      }
    }
    return strings;
  }
}
