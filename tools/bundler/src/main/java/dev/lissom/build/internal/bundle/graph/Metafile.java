package dev.lissom.build.internal.bundle.graph;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The parts of esbuild's account of a build that Lissom uses. It names a file by its path from the
 * root, and another module as {@code namespace:path}.
 */
public final class Metafile {
  /**
   * An import.
   *
   * @param target the name of an input or an output, or an external path
   */
  public record Reference(String target, String specifier, String kind, boolean isExternal) {
    public boolean isStatement() {
      return kind.equals("import-statement");
    }

    public boolean isRequire() {
      return kind.equals("require-call");
    }

    public boolean isLazy() {
      return kind.equals("dynamic-import");
    }
  }

  /** A module, with its imports in the order in which they run. */
  public record Input(List<Reference> references, boolean isCommonJs) {}

  /**
   * A script or a style sheet.
   *
   * @param source the module that it was made for, if it is not a shared chunk
   * @param imports the outputs that it imports statically, in order
   * @param lazyImports those that it imports dynamically
   * @param inputs the modules that it has a part of, in order
   */
  public record Output(
      @Nullable String source,
      @Nullable String css,
      List<String> imports,
      List<String> lazyImports,
      List<String> inputs,
      boolean hasDefault) {}

  public final Map<String, Input> inputs = new LinkedHashMap<>();
  public final Map<String, Output> outputs = new LinkedHashMap<>();

  /** The inputs that some output has a part of. */
  public final Set<String> used = new HashSet<>();

  public final SortedSet<String> packages = new TreeSet<>();

  private final Map<String, String> bySource = new HashMap<>();

  public Metafile() {}

  public Metafile(String json) throws IOException {
    Map<?, ?> root = object(Json.parse(json));
    for (Map.Entry<?, ?> entry : object(root.get("inputs")).entrySet()) {
      String name = String.valueOf(entry.getKey());
      Map<?, ?> fields = object(entry.getValue());
      Input input = new Input(references(fields), "cjs".equals(fields.get("format")));
      inputs.put(name, input);
      if (!Specifiers.isInPackage(name)) {
        addPackages(input);
      }
    }
    for (Map.Entry<?, ?> entry : object(root.get("outputs")).entrySet()) {
      Output output = outputOf(object(entry.getValue()));
      used.addAll(output.inputs);
      if (output.source != null) {
        bySource.put(output.source, String.valueOf(entry.getKey()));
      }
      outputs.put(String.valueOf(entry.getKey()), output);
    }
  }

  public Input input(String name) {
    return requireNonNull(inputs.get(name), name);
  }

  public Output output(String name) {
    return requireNonNull(outputs.get(name), name);
  }

  /** The output that was made for an entry point. */
  public String outputFor(String source) {
    return requireNonNull(bySource.get(source), source);
  }

  /** An output, and after it all that it imports statically. */
  public List<String> closure(String output) {
    List<String> reached = new ArrayList<>(List.of(output));
    Set<String> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (String chunk : output(reached.get(i)).imports) {
        if (seen.add(chunk)) {
          reached.add(chunk);
        }
      }
    }
    return reached;
  }

  private static Output outputOf(Map<?, ?> fields) {
    List<String> imports = new ArrayList<>();
    List<String> lazyImports = new ArrayList<>();
    for (Reference reference : references(fields)) {
      if (!reference.isExternal && (reference.isStatement() || reference.isLazy())) {
        (reference.isLazy() ? lazyImports : imports).add(reference.target);
      }
    }
    List<String> parts = new ArrayList<>();
    for (Object input : object(fields.get("inputs")).keySet()) {
      parts.add(String.valueOf(input));
    }
    return new Output(
        (String) fields.get("entryPoint"),
        (String) fields.get("cssBundle"),
        imports,
        lazyImports,
        parts,
        fields.get("exports") instanceof List<?> names && names.contains("default"));
  }

  private void addPackages(Input input) {
    for (Reference reference : input.references) {
      if (!reference.isExternal && reference.target.contains("node_modules/")) {
        String name = Specifiers.packageName(reference.specifier);
        if (name != null && !name.equals("svelte")) {
          packages.add(name);
        }
      }
    }
  }

  private static List<Reference> references(Map<?, ?> module) {
    List<Reference> references = new ArrayList<>();
    for (Object item : module.get("imports") instanceof List<?> list ? list : List.of()) {
      Map<?, ?> fields = object(item);
      references.add(
          new Reference(
              String.valueOf(fields.get("path")),
              fields.get("original") instanceof String original ? original : "",
              String.valueOf(fields.get("kind")),
              fields.containsKey("external")));
    }
    return references;
  }

  private static Map<?, ?> object(@Nullable Object json) {
    return json instanceof Map<?, ?> map ? map : Map.of();
  }
}
