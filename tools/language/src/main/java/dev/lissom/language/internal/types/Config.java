package dev.lissom.language.internal.types;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.TypeSetup;
import dev.lissom.build.internal.json.JsonText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A project's {@code tsconfig.json}, or the lack of one, and the file that is checked with instead.
 */
final class Config {
  private static final Map<String, Object> USUAL =
      Map.of(
          "strict", true,
          "target", "esnext",
          "module", "esnext",
          "moduleResolution", "bundler",
          "verbatimModuleSyntax", true,
          "allowImportingTsExtensions", true,
          "skipLibCheck", true);

  /** Options that TypeScript has dropped, mappers that are not run, and a list with no scripts. */
  private static final Set<Integer> HARMLESS = Set.of(5023, 5025, 18002, 18003, 18075);

  /** The values of {@code moduleResolution} that TypeScript has dropped: classic and node10. */
  private static final Set<Integer> OLD_RESOLUTIONS = Set.of(1, 2);

  /** The scripts that it takes in. */
  final Set<Path> scripts = new TreeSet<>();

  final List<Map<?, ?>> errors = new ArrayList<>();

  private final TypeSetup setup;
  private final @Nullable Path file;
  private final Map<?, ?> options;

  Config(TypeSetup setup, TypeScript typeScript, @Nullable Path file) throws IOException {
    this.setup = setup;
    this.file = file;
    Map<?, ?> parsed =
        file == null
            ? Map.of()
            : TypeScript.object(
                typeScript.ask("parseConfigFile", Map.of("file", TypeScript.name(file))));
    options = TypeScript.object(parsed.get("options"));
    TypeScript.list(parsed.get("fileNames")).forEach(name -> scripts.add(Path.of(name.toString())));
    for (Object error : TypeScript.list(parsed.get("errors"))) {
      if (!HARMLESS.contains(TypeScript.number(TypeScript.object(error).get("code")))) {
        errors.add(TypeScript.object(error));
      }
    }
  }

  /** Beside the project's own, so that what that says of its folder still holds. */
  String name() {
    Path own = requireNonNullElse(file, setup.project().root().resolve("tsconfig.json"));
    return TypeScript.name(own) + Component.MARK + ".json";
  }

  String text(Collection<String> roots, Ambient ambient) {
    Map<String, @Nullable Object> changed = new HashMap<>(file == null ? USUAL : Map.of());
    for (String flag : List.of("allowJs", "allowArbitraryExtensions", "noEmit")) {
      changed.put(flag, true);
    }
    changed.put("composite", false);
    changed.put("baseUrl", null);
    Map<String, List<String>> paths = paths();
    paths.putAll(ambient.paths());
    changed.put("paths", paths);
    if (OLD_RESOLUTIONS.contains(TypeScript.number(options.get("moduleResolution")))) {
      changed.putAll(Map.of("module", "esnext", "moduleResolution", "bundler"));
    }
    Map<String, Object> config = new HashMap<>();
    config.putAll(
        Map.of("compilerOptions", changed, "files", List.copyOf(roots), "include", List.of()));
    // Even a mapper that is not run would keep TypeScript from the projections.
    config.put("contentMappers", List.of());
    if (file != null) {
      config.put("extends", TypeScript.name(file));
    }
    return JsonText.of(config);
  }

  /** The file's own, and after those the bundler's aliases. */
  private Map<String, List<String>> paths() {
    Map<String, List<String>> paths = new LinkedHashMap<>();
    Object baseUrl = options.get("baseUrl");
    Object base = baseUrl != null ? baseUrl : options.get("pathsBasePath");
    for (Map.Entry<?, ?> path : TypeScript.object(options.get("paths")).entrySet()) {
      for (Object target : TypeScript.list(path.getValue())) {
        boolean isAbsolute = new File(target.toString()).isAbsolute();
        add(paths, path.getKey().toString(), isAbsolute ? target.toString() : base + "/" + target);
      }
    }
    Path root = setup.project().root();
    for (Map.Entry<String, String> alias : setup.project().aliases().entrySet()) {
      String target = alias.getValue().replace(File.separatorChar, '/').replaceFirst("/$", "");
      String key = alias.getKey().replaceFirst("/$", "");
      List<String> places =
          new File(target).isAbsolute()
              ? List.of(target, TypeScript.name(root) + target)
              : List.of(
                  TypeScript.name(root) + "/" + target,
                  TypeScript.name(root) + "/node_modules/" + target);
      for (String place : places) {
        add(paths, key, place);
        add(paths, key + "/*", place + "/*");
      }
    }
    if (baseUrl != null) {
      add(paths, "*", baseUrl + "/*");
    }
    if (Files.isDirectory(setup.jarPackages())) {
      add(paths, "*", TypeScript.name(setup.jarPackages()) + "/*");
    }
    return paths;
  }

  private static void add(Map<String, List<String>> paths, String pattern, String target) {
    paths.computeIfAbsent(pattern, first -> new ArrayList<>()).add(target);
  }
}
