package dev.lissom.build.internal.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.patterns.MetaImports;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A module's JavaScript, with placeholders for its imports.
 *
 * @param eager the placeholders that it imports statically, in the order of its source
 * @param listsFolders whether it may import by pattern
 */
record Script(
    String code,
    Supplier<byte @Nullable []> map,
    Imports imports,
    List<String> eager,
    Acceptance acceptance,
    boolean listsFolders) {
  static final String FILE = Transformed.NAME + ".js";

  static Script of(Source source, Bundle bundle, Imports imports) {
    List<String> eager = imports.inOrder(bundle.metafile(), FILE);
    String script = withImportsInOrder(bundle.text(FILE), eager);
    String code = source.isStyleSheet() ? script + namedClasses(script) : script;
    byte[] map = bundle.files().get(FILE + ".map");
    return new Script(
        code,
        () -> map,
        imports,
        eager,
        Acceptance.of(source, code, imports),
        listsFolders(source, code));
  }

  /** esbuild moves what CommonJS needs to the top. The first line has no place in the map. */
  private static String withImportsInOrder(String code, List<String> placeholders) {
    StringBuilder ordered = new StringBuilder();
    for (String placeholder : code.contains("__commonJS(") ? placeholders : List.<String>of()) {
      ordered.append("import \"").append(placeholder).append("\";");
    }
    return ordered + code;
  }

  /** esbuild hands on only a CSS module's default export, which is an object of its classes. */
  private static String namedClasses(String script) {
    StringBuilder exports = new StringBuilder();
    for (Node node : Nodes.in(Syntax.ofModule(script, /* typescript= */ false).module())) {
      if (node instanceof Property property && property.value instanceof StringLiteral classes) {
        String name =
            property.key instanceof Identifier key ? key.name : Nodes.string(property.key);
        if (!"default".equals(name)) {
          exports.append(
              "const $$%1$d = %2$s; export { $$%1$d as %3$s };\n"
                  .formatted(property.start, JsonText.of(classes.value), JsonText.of(name)));
        }
      }
    }
    return exports.toString();
  }

  private static boolean listsFolders(Source source, String code) {
    Path file = source.file();
    try {
      String text = file == null ? "" : new String(Files.readAllBytes(file), UTF_8);
      return code.contains("__glob(")
          || MetaImports.mayImportVariable(text)
          || text.contains("import.meta.glob")
          || text.contains("import.meta.url");
    } catch (IOException e) {
      // It has just gone, and the watcher will say so.
      return false;
    }
  }
}
