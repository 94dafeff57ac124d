package dev.lissom.build.internal.config;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Empty;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a config that only imports tools and states values, and so spares it the start of an
 * engine. It gives exactly what running the file would, or nothing.
 */
final class StatedConfig {
  private static final int MAX_DEPTH = 40;

  /** Functions under these keys are called while a config is read. */
  private static final Set<String> CALLED =
      Set.of("config", "css", "customElement", "runes", "then");

  private record Imported(String specifier, String export) {}

  private static final class Computed extends Exception {
    private static final long serialVersionUID = 1L;

    Computed() {
      super(null, null, false, false);
    }
  }

  private final ConfigFile file;
  private final Path home;
  private final Map<String, Object> names = new HashMap<>();
  private int depth;

  private StatedConfig(ConfigFile file, Path home) {
    this.file = file;
    this.home = home;
  }

  /** The default export, or null if only running the file would tell. */
  static @Nullable Object read(ConfigFile file, Path home) {
    try {
      return file.syntax().errors().isEmpty() ? new StatedConfig(file, home).module() : null;
    } catch (Computed | InvalidPathException e) {
      return null;
    }
  }

  private @Nullable Object module() throws Computed {
    Object exported = null;
    for (Statement statement : file.syntax().module().body) {
      if (statement instanceof Import declaration) {
        declare(declaration);
      } else if (statement instanceof VariableDeclaration variables) {
        for (Declarator each : variables.declarators) {
          if (!(each.target instanceof Identifier name) || each.init == null) {
            throw new Computed();
          }
          names.put(name.name, value(each.init));
        }
      } else if (statement instanceof ExportDefault export) {
        exported = value(export.value);
      } else if (!(statement instanceof Empty)) {
        throw new Computed();
      }
    }
    return Values.isObject(exported) ? exported : null;
  }

  private void declare(Import declaration) throws Computed {
    String specifier = declaration.source.value;
    String module = specifier.startsWith("node:") ? specifier.substring(5) : specifier;
    if (!module.equals("path") && !module.equals("url") && !isNoted(module)) {
      throw new Computed();
    }
    for (ImportSpecifier each : declaration.specifiers) {
      String export = each.imported instanceof Identifier name ? name.name : "default";
      names.put(each.local.name, new Imported(module, export));
    }
  }

  private static boolean isNoted(String specifier) {
    return ToolPackages.contains(specifier) && !ToolPackages.isRun(specifier);
  }

  private Object value(Node node) throws Computed {
    if (++depth > MAX_DEPTH) {
      throw new Computed();
    }
    Object value = compute(node);
    depth--;
    if (value == null || value instanceof Imported) {
      throw new Computed();
    }
    return value;
  }

  private @Nullable Object compute(Node node) throws Computed {
    if (node instanceof ObjectLiteral object) {
      return object(object);
    } else if (node instanceof ArrayLiteral array) {
      return values(array.elements);
    } else if (node instanceof Call call) {
      return call(call);
    } else if (node instanceof BooleanLiteral flag) {
      return flag.value;
    } else if (node instanceof NumberLiteral number) {
      return number.value == (int) number.value ? Integer.valueOf((int) number.value) : null;
    } else if (node instanceof RegexLiteral regex) {
      return Map.of(Values.REGEX, regex.pattern, Values.FLAGS, regex.flags);
    } else if (node instanceof FunctionNode) {
      return Map.of(Values.FUNCTION, true);
    }
    String name = Nodes.dottedName(node);
    if (name == null) {
      return Nodes.string(node);
    }
    boolean isFolder = name.equals("__dirname") || name.equals("import.meta.dirname");
    return names.getOrDefault(name, isFolder ? shown(file.folder()) : null);
  }

  private Map<String, Object> object(ObjectLiteral object) throws Computed {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Node part : object.properties) {
      if (!(part instanceof Property property) || property.form == MemberForm.GETTER) {
        throw new Computed();
      }
      String key = ConfigFile.keyOf(property);
      Object value = value(property.value);
      if (key == null
          || key.equals("apply")
          || (CALLED.contains(key) && Values.isFunction(value))) {
        throw new Computed();
      }
      properties.put(key, value);
    }
    return properties;
  }

  private List<Object> values(List<Expression> nodes) throws Computed {
    List<Object> values = new ArrayList<>();
    for (Expression node : nodes) {
      values.add(value(node));
    }
    return values;
  }

  private @Nullable Object call(Call call) throws Computed {
    String name = requireNonNullElse(Nodes.dottedName(call.callee), "");
    int dot = name.indexOf('.');
    Object head = names.get(dot < 0 ? name : name.substring(0, dot));
    if (head instanceof Imported from) {
      boolean isWhole = dot >= 0 && from.export().equals("default");
      String export = isWhole ? name.substring(dot + 1) : dot < 0 ? from.export() : "";
      return export.isEmpty() ? null : call(from.specifier(), export, call.arguments);
    }
    List<Object> arguments = values(call.arguments);
    if (head == null && name.equals("JSON.stringify") && arguments.size() == 1) {
      return arguments.get(0) instanceof Map ? null : JsonText.of(arguments.get(0));
    }
    return null;
  }

  private @Nullable Object call(String specifier, String export, List<Expression> arguments)
      throws Computed {
    if (specifier.equals("url")) {
      return export.equals("fileURLToPath") && arguments.size() == 1
          ? beside(arguments.get(0))
          : null;
    }
    List<Object> values = values(arguments);
    if (specifier.equals("path")) {
      return export.equals("resolve") ? resolve(values) : null;
    }
    if (ToolPackages.isVite(specifier)) {
      return export.equals("defineConfig") && values.size() == 1 ? values.get(0) : null;
    }
    return Map.of(Values.PACKAGE, specifier, Values.EXPORT, export, Values.ARGUMENTS, values);
  }

  /** The file of {@code new URL('./src', import.meta.url)}. */
  private @Nullable String beside(Expression url) {
    if (!(url instanceof New made
        && "URL".equals(Nodes.dottedName(made.callee))
        && made.arguments.size() == 2
        && "import.meta.url".equals(Nodes.dottedName(made.arguments.get(1))))) {
      return null;
    }
    String path = Nodes.string(made.arguments.get(0));
    return path != null && path.matches("[\\w./-]*\\w") ? shown(file.folder().resolve(path)) : null;
  }

  private @Nullable String resolve(List<Object> parts) {
    Path path = home;
    for (Object part : parts) {
      if (!(part instanceof String text)) {
        return null;
      }
      path = path.resolve(text);
    }
    return shown(path);
  }

  private static String shown(Path path) {
    return path.normalize().toString().replace(File.separatorChar, '/');
  }
}
