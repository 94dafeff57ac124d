package dev.lissom.build.internal.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.MetaImports;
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
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One module, as a script for the browser. */
public final class Transformed {
  static final String NAME = "module";
  private static final String SCRIPT = NAME + ".js";
  private static final String STYLES = NAME + ".css";

  private final String code;
  private final String css;
  private final byte @Nullable [] map;
  private final byte @Nullable [] cssMap;
  private final Map<String, byte[]> assets;
  private final Set<Path> inputs;
  private final Imports imports;
  private final List<String> eager;
  private final Acceptance acceptance;
  private final boolean listsFolders;

  Transformed(Source source, Bundle bundle, Imports imports) {
    eager = imports.inOrder(bundle.metafile(), SCRIPT);
    String script = withImportsInOrder(bundle.text(SCRIPT), eager);
    code = source.isStyleSheet() ? script + namedClasses(script) : script;
    css = bundle.files().containsKey(STYLES) ? bundle.text(STYLES) : "";
    assets = new HashMap<>(bundle.files());
    assets.keySet().removeAll(Set.of(SCRIPT, STYLES));
    map = assets.remove(SCRIPT + ".map");
    cssMap = assets.remove(STYLES + ".map");
    inputs = bundle.inputs();
    this.imports = imports;
    acceptance = Acceptance.of(source, code, imports);
    listsFolders =
        listsFolders(source, code)
            || (!css.isEmpty() && inputs.stream().anyMatch(Files::isDirectory));
  }

  /** The script, with an address for each of its imports. */
  public String link(Function<Source, String> moduleUrl, Function<Path, String> packageUrl) {
    return imports.link(code, moduleUrl, packageUrl);
  }

  public boolean hasSameCode(Transformed other) {
    return code.equals(other.code);
  }

  public String css() {
    return css;
  }

  public byte @Nullable [] map() {
    return map;
  }

  public byte @Nullable [] cssMap() {
    return cssMap;
  }

  /** A file that it names, by its path below the base. */
  public byte @Nullable [] asset(String path) {
    return assets.get(path);
  }

  /** The files that it was made from. */
  public Set<Path> inputs() {
    return inputs;
  }

  /** The app's own modules that it imports. */
  public Collection<Source> modules() {
    return imports.modules.values();
  }

  /** Those that it imports statically, in the order in which they run. */
  public List<Source> eagerModules() {
    return eager.stream().map(imports.modules::get).filter(Objects::nonNull).toList();
  }

  /** The files of packages and of the runtime that it imports. */
  public Collection<Path> packageFiles() {
    return imports.packageFiles.values();
  }

  /** The specifiers that led to those files. */
  public Set<String> packageSpecifiers() {
    return imports.packageSpecifiers;
  }

  /** Whether it takes its own updates, without its importers. */
  public boolean acceptsItself() {
    return acceptance.itself();
  }

  /** The ids of the modules whose updates it takes, by specifier. */
  public Map<String, String> acceptedImports() {
    return acceptance.imports();
  }

  /** Whether it may import by pattern or scan for classes, so that any new file bears on it. */
  public boolean listsFolders() {
    return listsFolders;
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
