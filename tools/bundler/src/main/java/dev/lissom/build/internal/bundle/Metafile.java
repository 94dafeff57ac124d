package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The parts of esbuild's account of a build that Lissom uses. */
final class Metafile {
  /**
   * A script or a style sheet.
   *
   * @param source the module that it was made for, if it is not a shared chunk
   * @param imports the outputs that it imports statically
   */
  record Output(@Nullable String source, @Nullable String css, List<String> imports) {}

  /** Relative paths of files, and {@code namespace:path} for other modules. */
  final List<String> inputs = new ArrayList<>();

  /** The inputs that some output has a part of. */
  final Set<String> used = new HashSet<>();

  final SortedSet<String> packages = new TreeSet<>();
  final Map<String, Output> outputs = new LinkedHashMap<>();

  Metafile(String json) throws IOException {
    Map<?, ?> root = object(Json.parse(json));
    for (Map.Entry<?, ?> input : object(root.get("inputs")).entrySet()) {
      String path = String.valueOf(input.getKey());
      inputs.add(path);
      if (!Specifiers.isInPackage(path)) {
        addPackages(object(input.getValue()));
      }
    }
    for (Map.Entry<?, ?> entry : object(root.get("outputs")).entrySet()) {
      Map<?, ?> output = object(entry.getValue());
      for (Object input : object(output.get("inputs")).keySet()) {
        used.add(String.valueOf(input));
      }
      List<String> imports = new ArrayList<>();
      for (Map<?, ?> reference : imports(output)) {
        if ("import-statement".equals(reference.get("kind"))
            && !reference.containsKey("external")) {
          imports.add(String.valueOf(reference.get("path")));
        }
      }
      outputs.put(
          String.valueOf(entry.getKey()),
          new Output((String) output.get("entryPoint"), (String) output.get("cssBundle"), imports));
    }
  }

  private void addPackages(Map<?, ?> input) {
    for (Map<?, ?> reference : imports(input)) {
      if (reference.get("original") instanceof String specifier
          && String.valueOf(reference.get("path")).contains("node_modules/")) {
        String name = Specifiers.packageName(specifier);
        if (name != null && !name.equals("svelte")) {
          packages.add(name);
        }
      }
    }
  }

  private static List<Map<?, ?>> imports(Map<?, ?> module) {
    List<Map<?, ?>> imports = new ArrayList<>();
    for (Object item : module.get("imports") instanceof List<?> list ? list : List.of()) {
      imports.add(object(item));
    }
    return imports;
  }

  private static Map<?, ?> object(@Nullable Object json) {
    return json instanceof Map<?, ?> map ? map : Map.of();
  }
}
