package dev.lissom.build.internal.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One config file, and the places in it that a message can point to. */
record ConfigFile(Path path, String name, Syntax syntax) {
  private static final List<String> EXTENSIONS =
      List.of(".js", ".mjs", ".ts", ".mts", ".cjs", ".cts");

  /**
   * The file of a folder with that stem, such as {@code vite.config}, or null.
   *
   * @param home the folder from which messages name it
   */
  static @Nullable ConfigFile find(Path folder, String stem, Path home) {
    for (String extension : EXTENSIONS) {
      Path path = folder.resolve(stem + extension);
      if (Files.isRegularFile(path)) {
        String name = home.relativize(path).toString().replace(File.separatorChar, '/');
        String text = TextFiles.read(path, name);
        return new ConfigFile(path, name, Syntax.ofModule(text, extension.endsWith("ts")));
      }
    }
    return null;
  }

  Path folder() {
    return requireNonNull(path.getParent());
  }

  /** The problem at the property that a dotted key ends with, if the file spells it. */
  Problem atKey(Problem problem, String key) {
    Node found = syntax.module();
    for (String part : key.split("\\.", -1)) {
      found = requireNonNullElse(property(found, part), found);
    }
    return found instanceof Property property ? at(problem, property.key) : problem.in(name);
  }

  /** The problem at the first string that has this value, such as a package's specifier. */
  Problem atText(Problem problem, String value) {
    for (Node node : Nodes.in(syntax.module())) {
      Node text = node instanceof Import declaration ? declaration.source : node;
      if (value.equals(Nodes.string(text))) {
        return at(problem, text);
      }
    }
    return problem.in(name);
  }

  /** The key of a property, unless it is computed. */
  static @Nullable String keyOf(Property property) {
    return !property.computed && property.key instanceof Identifier key
        ? key.name
        : Nodes.string(property.key);
  }

  private Problem at(Problem problem, Node node) {
    return problem.at(name, syntax.text(), node.start, node.end);
  }

  private static @Nullable Node property(Node within, String key) {
    for (Node node : Nodes.in(within)) {
      if (node instanceof Property property && key.equals(keyOf(property))) {
        return property;
      }
    }
    return null;
  }
}
