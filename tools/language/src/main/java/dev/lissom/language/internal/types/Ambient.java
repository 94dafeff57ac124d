package dev.lissom.language.internal.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.TypeSetup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The declarations that every project gets: Svelte's own, the extensions' and the bundler's. */
final class Ambient {
  private static final List<String> STYLES =
      List.of("css", "scss", "sass", "less", "styl", "stylus", "pcss", "postcss");
  private static final List<String> TEXT_QUERIES =
      List.of(
          "url",
          "raw",
          "inline",
          "no-inline",
          "url&inline",
          "url&no-inline",
          "worker&url",
          "sharedworker&url");

  private final Path svelte;
  private final Path own;
  private final Path svelteTypes;
  private final Map<String, String> files = new HashMap<>();

  Ambient(Path svelte) throws IOException {
    this.svelte = svelte;
    svelteTypes = svelte.resolve("types").resolve("index.d.ts");
    own = svelte.resolve("lissom.d.ts");
    files.put(TypeScript.name(svelteTypes), extended(Files.readString(svelteTypes)));
    files.put(
        TypeScript.name(own),
        resource("projection.d.ts") + resource("runes.d.ts") + resource("app.d.ts") + assets());
  }

  static boolean isCopyOfSvelte(Path file) {
    return file.endsWith("svelte/types/index.d.ts");
  }

  List<String> roots() {
    return List.of(TypeScript.name(svelteTypes), TypeScript.name(own));
  }

  /** They lead every import of Svelte to the embedded one, since two copies would clash. */
  Map<String, List<String>> paths() {
    List<String> types = List.of(TypeScript.name(svelteTypes));
    List<String> elements = List.of(TypeScript.name(svelte.resolve("elements.d.ts")));
    return Map.of("svelte", types, "svelte/*", types, "svelte/elements", elements);
  }

  /** For {@code /// <reference types>}, which heeds no paths, in a project with no Svelte. */
  Map<String, Object> links(Path root) {
    return Imports.installed(root, "svelte") != null
        ? Map.of()
        : Map.of(
            TypeScript.name(root.resolve("node_modules").resolve("svelte")),
            Map.of("target", TypeScript.name(svelte)));
  }

  void addTo(Map<String, String> all, Path root) {
    // Such a reference leads to an installed Svelte if there is one, which then says nothing.
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      Path installed = Imports.installed(folder, "svelte");
      if (installed != null) {
        all.put(TypeScript.name(installed.resolve("types").resolve("index.d.ts")), "");
      }
    }
    all.putAll(files);
    if (Imports.installed(root, "vite") == null) {
      // A project that came from Vite refers to this, and has all that it declares.
      all.put(TypeScript.name(root.resolve("node_modules/vite/client.d.ts")), "");
    }
  }

  /** Svelte's declarations, changed in the places that no further declaration can reach. */
  private static String extended(String types) {
    return types
        // It would hide the import of a component that does not exist.
        .replace("declare module '*.svelte'", "declare module '*.svelte?unchecked'")
        .replaceFirst("(?s)(declare namespace \\$derived \\{.*?)export const call: never;", "$1")
        .replaceFirst("(?s)(declare function \\$inspect<.*?\\): \\{)", "$1 debug: () => void;");
  }

  private static String assets() {
    StringBuilder modules = new StringBuilder();
    String text = "const text: string; export default text;";
    TypeSetup.assetExtensions().forEach(ending -> module(modules, "." + ending, text));
    TEXT_QUERIES.forEach(query -> module(modules, "?" + query, text));
    for (String ending : STYLES) {
      // Of two patterns that match, the first wins.
      module(
          modules,
          ".module." + ending,
          "const classes: { readonly [name: string]: string }; export default classes;");
      module(modules, "." + ending, "");
    }
    return modules.toString();
  }

  private static void module(StringBuilder modules, String ending, String body) {
    modules.append("declare module '*").append(ending).append("' { ").append(body).append(" }\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Ambient.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
