package dev.lissom.build.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What in one {@code tsconfig.json}, and in those that it extends, bears on a bundle. */
public final class TsConfig {
  private static final List<String> EMIT_OPTIONS =
      List.of(
          "experimentalDecorators",
          "importsNotUsedAsValues",
          "jsx",
          "jsxFactory",
          "jsxFragmentFactory",
          "jsxImportSource",
          "preserveValueImports",
          "useDefineForClassFields",
          "verbatimModuleSyntax");
  private static final String OWN_FOLDER = "${configDir}";

  /** The other projects of a solution. They are not inherited. */
  final List<Path> references = new ArrayList<>();

  private final Project project;
  private final Path file;
  private final Path folder;
  private final Set<Path> seen = new HashSet<>();
  private final Map<String, Object> emitOptions = new TreeMap<>();
  private final Map<String, Patterns> members = new HashMap<>();
  private String target = "";
  private Map<?, ?> paths = Map.of();
  private Path pathsStart;
  private @Nullable Path baseUrl;

  private record Patterns(Path folder, List<String> written) {}

  TsConfig(Project project, Path file) {
    this.project = project;
    this.file = file;
    folder = requireNonNull(file.getParent());
    pathsStart = folder;
    Map<?, ?> json = read(file);
    for (Object item : json.get("references") instanceof List<?> list ? list : List.of()) {
      if (item instanceof Map<?, ?> reference && reference.get("path") instanceof String path) {
        Path named = named(folder, path);
        if (named != null) {
          references.add(named);
        }
      }
    }
  }

  public Path file() {
    return file;
  }

  /** The options that shape a module's code, as esbuild takes them. */
  public Map<String, Object> emitOptions() {
    Map<String, Object> options = new TreeMap<>(emitOptions);
    options.putIfAbsent(
        "useDefineForClassFields",
        target.equals("esnext") || (target.startsWith("es2") && target.compareTo("es2022") >= 0));
    return options;
  }

  /** The {@code paths}, with absolute targets. */
  public Map<String, List<String>> paths() {
    Map<String, List<String>> absolute = new LinkedHashMap<>();
    for (Map.Entry<?, ?> path : paths.entrySet()) {
      List<String> targets = new ArrayList<>();
      for (String written : strings(path.getValue())) {
        String target = written.replace(OWN_FOLDER, folder.toString());
        boolean isAbsolute = written.startsWith("/") || written.startsWith(OWN_FOLDER);
        targets.add(isAbsolute ? target : requireNonNullElse(baseUrl, pathsStart) + "/" + target);
      }
      absolute.put(String.valueOf(path.getKey()), targets);
    }
    return absolute;
  }

  @Nullable Path baseUrl() {
    return baseUrl;
  }

  /** Whether its lists of what to include and exclude take in a file. */
  boolean covers(Path file) {
    boolean isIncluded =
        (members.containsKey("include") || members.containsKey("files"))
            ? matches("include", file)
            : file.startsWith(folder);
    return matches("files", file) || (isIncluded && !matches("exclude", file));
  }

  private boolean matches(String key, Path file) {
    Patterns patterns = members.get(key);
    for (String written : patterns == null ? List.<String>of() : patterns.written) {
      Path start = written.startsWith(OWN_FOLDER) ? folder : requireNonNull(patterns).folder;
      // Only `*` and `?` are wild here, and a folder stands for all that is in it.
      String glob =
          Glob.literal(written.replace(OWN_FOLDER, ".").replace('\\', '/').replaceFirst("/+$", ""))
              .replace("\\*", "*")
              .replace("\\?", "?");
      if (Glob.matches(start, glob, file, Glob.Options.USUAL)
          || Glob.matches(start, glob + "/**", file, Glob.Options.USUAL)) {
        return true;
      }
    }
    return false;
  }

  /** A file's own options come last, and so win. A base that is not installed is passed over. */
  private Map<?, ?> read(Path file) {
    if (!seen.add(file)) {
      return Map.of();
    }
    Path start = requireNonNull(file.getParent());
    Map<?, ?> json = Literals.readJson(file, project.show(file));
    for (String name : strings(json.get("extends"))) {
      boolean isPath = name.startsWith(".") || name.startsWith("/");
      Path base = isPath ? named(start, name) : inPackage(start, name);
      if (base != null) {
        read(base);
      }
    }
    for (String key : List.of("files", "include", "exclude")) {
      if (json.get(key) instanceof List<?> written) {
        members.put(key, new Patterns(start, strings(written)));
      }
    }
    if (json.get("compilerOptions") instanceof Map<?, ?> own) {
      readOptions(own, start);
    }
    return json;
  }

  private void readOptions(Map<?, ?> own, Path start) {
    for (String key : EMIT_OPTIONS) {
      Object value = own.get(key);
      if (value instanceof Boolean || value instanceof String) {
        emitOptions.put(key, value);
      }
    }
    if (own.get("target") instanceof String name) {
      target = name.toLowerCase(Locale.ROOT);
    }
    if (own.get("baseUrl") instanceof String url) {
      baseUrl = start.resolve(url.replace(OWN_FOLDER, folder.toString())).normalize();
    }
    if (own.get("paths") instanceof Map<?, ?> ownPaths) {
      paths = ownPaths;
      pathsStart = start;
    }
  }

  private static @Nullable Path inPackage(Path start, String name) {
    for (Path above = start; above != null; above = above.getParent()) {
      Path file = named(above.resolve("node_modules"), name);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /** By its real path, from which a package that pnpm has linked finds its own bases. */
  private static @Nullable Path named(Path start, String name) {
    for (String ending : List.of("", ".json", "/tsconfig.json")) {
      try {
        Path file = start.resolve(name + ending).toRealPath();
        if (Files.isRegularFile(file)) {
          return file;
        }
      } catch (IOException | InvalidPathException e) {
        // Another ending may name it.
      }
    }
    return null;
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
