package dev.lissom.build.internal.project;

import dev.lissom.build.internal.json.JsonText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code tsconfig.json} that governs a file: the nearest above it that takes it in, or
 * one that such a file refers to. It reads each once, and threads may share it.
 */
public final class TsConfigs {
  private final Project project;
  private final Map<Path, List<TsConfig>> byFolder = new ConcurrentHashMap<>();

  /** The root's own file, or else the nearest above, and then those that it refers to. */
  private final List<TsConfig> solution;

  private final @Nullable TsConfig main;

  public TsConfigs(Project project) {
    this.project = project;
    List<TsConfig> nearest = List.of();
    for (Path up = project.root(); up != null && nearest.isEmpty(); up = up.getParent()) {
      nearest = in(up);
    }
    solution = nearest;
    TsConfig found = null;
    for (String usual : List.of("src/main.ts", "src/main.js", "main.ts")) {
      found = found != null ? found : covering(solution, project.root().resolve(usual));
    }
    main = found != null || solution.isEmpty() ? found : solution.get(0);
  }

  /** The one file that esbuild takes for a whole bundle: that of the app's usual sources. */
  public String forEsbuild() {
    Map<String, Object> options = new TreeMap<>(emitOptions(main));
    Map<String, List<String>> paths = new LinkedHashMap<>();
    for (TsConfig config : solution) {
      paths.putAll(config.paths());
    }
    paths.putAll(main == null ? Map.of() : main.paths());
    options.put("paths", paths);
    Path baseUrl = main == null ? null : main.baseUrl();
    if (baseUrl != null) {
      options.put("baseUrl", baseUrl.toString());
    }
    return asFile(options);
  }

  /** The file for esbuild that a module needs; null if {@link #forEsbuild} will do. */
  public @Nullable String otherFor(Path module) {
    Map<String, Object> options = emitOptions(governing(module));
    return options.equals(emitOptions(main)) ? null : asFile(options);
  }

  /** The patterns of {@code paths} that lead elsewhere for some of the project's files. */
  public Set<String> disputedPaths() {
    Map<String, List<String>> first = new HashMap<>();
    Set<String> disputed = new TreeSet<>();
    for (TsConfig config : solution) {
      for (Map.Entry<String, List<String>> path : config.paths().entrySet()) {
        List<String> other = first.putIfAbsent(path.getKey(), path.getValue());
        if (other != null && !other.equals(path.getValue())) {
          disputed.add(path.getKey());
        }
      }
    }
    return disputed;
  }

  /** A file that none takes in, as components often are, goes with the app's usual sources. */
  public @Nullable TsConfig governing(Path file) {
    for (Path up = file.getParent(); up != null; up = up.getParent()) {
      TsConfig found = covering(in(up), file);
      if (found != null) {
        return found;
      }
    }
    return main;
  }

  private static @Nullable TsConfig covering(List<TsConfig> configs, Path file) {
    // A project that is referred to is the more exact, so the first has the last word.
    for (int i = 1; i <= configs.size(); i++) {
      TsConfig config = configs.get(i % configs.size());
      if (config.covers(file)) {
        return config;
      }
    }
    return null;
  }

  private List<TsConfig> in(Path folder) {
    List<TsConfig> configs = byFolder.get(folder);
    if (configs == null) {
      Path own = folder.resolve("tsconfig.json");
      own = Files.isRegularFile(own) ? own : folder.resolve("jsconfig.json");
      List<Path> files = new ArrayList<>(Files.isRegularFile(own) ? List.of(own) : List.of());
      configs = new ArrayList<>();
      for (int i = 0; i < files.size(); i++) {
        TsConfig config = new TsConfig(project, files.get(i));
        configs.add(config);
        for (Path reference : config.references) {
          if (!files.contains(reference)) {
            files.add(reference);
          }
        }
      }
      byFolder.put(folder, configs);
    }
    return configs;
  }

  private static Map<String, Object> emitOptions(@Nullable TsConfig config) {
    return config == null ? Map.of("useDefineForClassFields", true) : config.emitOptions();
  }

  private static String asFile(Map<String, Object> options) {
    return JsonText.of(Map.of("compilerOptions", options));
  }
}
