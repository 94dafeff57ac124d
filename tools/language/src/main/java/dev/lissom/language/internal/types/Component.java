package dev.lissom.language.internal.types;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.language.internal.projection.Projection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A component with its projection. TypeScript looks for the types of {@code A.svelte} in {@code
 * A.d.svelte.ts}, which is made to lead to the projection; {@code A.svelte.ts} may be the author's.
 *
 * @param isBroken whether it has an error of syntax, which the compiler reports
 */
record Component(Path file, String source, Projection projection, boolean isBroken) {
  /** In the name of a projection, before its ending. */
  static final String MARK = ".lissom";

  static Component of(Path file, String source, boolean extensions) {
    Syntax syntax = Syntax.ofComponent(source, extensions);
    Style style = syntax.root().style;
    // A style may be in a language that only the bundler reads.
    boolean isBroken =
        syntax.errors().stream()
            .anyMatch(
                error -> style == null || error.start() < style.start || error.start() > style.end);
    Projection projection = Projection.of(syntax, String.valueOf(file.getFileName()));
    return new Component(file, syntax.text(), projection, isBroken);
  }

  /** The name under which TypeScript knows the projection. */
  String projectionName() {
    return TypeScript.name(file) + MARK + (projection.isTypeScript() ? ".ts" : ".js");
  }

  /** Adds what TypeScript should see beside the component. Declarations on disk win. */
  void addTo(Map<String, String> files) {
    files.put(projectionName(), projection.text());
    String name = String.valueOf(file.getFileName());
    Path declarations = file.resolveSibling(name.replaceFirst("\\.svelte$", ".d.svelte.ts"));
    if (!Files.exists(declarations) && !Files.exists(file.resolveSibling(name + ".d.ts"))) {
      String target = JsonText.of("./" + name + MARK + ".js");
      files.put(
          TypeScript.name(declarations),
          "export * from " + target + ";\nexport { default } from " + target + ";\n");
    }
  }
}
