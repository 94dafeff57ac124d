package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.Glob;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.script.Literal;
import dev.lissom.build.internal.script.LiteralReader;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Turns Vite's two ways to name files, {@code import.meta.glob(…)} and {@code new URL('…',
 * import.meta.url)}, into imports. The imports go at the end, so no line moves.
 */
final class MetaImports {
  private final Project project;
  private final Path file;
  private final Path folder;
  private final String code;

  /** The URLs that are the first argument of a worker. */
  private final Set<Node> workerUrls = new HashSet<>();

  private final EditBuffer edits;
  private int imports;

  private MetaImports(Project project, Path file, String code) {
    this.project = project;
    this.file = file;
    this.code = code;
    folder = requireNonNull(file.getParent());

    edits = new EditBuffer(code);
  }

  /** The same string if there is nothing to do. As under Vite, a server's URLs stay as they are. */
  static String expand(
      Project project, Path file, String code, boolean typescript, boolean isServer)
      throws IOException {
    boolean hasUrls = !isServer && code.contains("import.meta.url") && code.contains("URL");
    if (!hasUrls && !code.contains("import.meta.glob")) {
      return code;
    }
    Syntax syntax = Syntax.ofModule(code, typescript);
    MetaImports expander = new MetaImports(project, file, syntax.text());
    for (Node node : Nodes.in(syntax.module())) {
      if (node instanceof Call call && "import.meta.glob".equals(Nodes.dottedName(call.callee))) {
        expander.glob(call);
      } else if (hasUrls && node instanceof New construction) {
        expander.construction(construction);
      }
    }
    return expander.edits.text();
  }

  private void construction(New construction) throws IOException {
    String name = "." + Nodes.dottedName(construction.callee);
    List<Expression> arguments = construction.arguments;
    if (!arguments.isEmpty() && (name.endsWith(".Worker") || name.endsWith(".SharedWorker"))) {
      workerUrls.add(arguments.get(0));
    } else if (name.equals(".URL")
        && arguments.size() == 2
        && "import.meta.url".equals(Nodes.dottedName(arguments.get(1)))) {
      url(arguments.get(0), workerUrls.contains(construction));
    }
  }

  private void url(Expression path, boolean isWorker) throws IOException {
    String query = isWorker ? "?worker&url" : "?url";
    String name = Nodes.string(path);
    if (name != null) {
      Path named = Specifiers.fileAt(name.startsWith("/") ? project.root() : folder, name);
      if (name.startsWith("$lib/")) {
        replace(path.start, path.end, imported(name + query, "default"));
      } else if (named != null && (isWorker || !named.equals(file))) {
        replace(path.start, path.end, imported(relative(named) + query, "default"));
      }
    } else if (path instanceof TemplateLiteral template
        && template.quasis.get(0).cooked().startsWith(".")) {
      StringBuilder table = new StringBuilder("{");
      for (Path match : Glob.find(folder, pattern(template))) {
        String key = relative(match);
        table
            .append(JsonText.of(key))
            .append(':')
            .append(imported(key + query, "default"))
            .append(',');
      }
      edits.insert(path.start, table + "}[");
      edits.insert(path.end, "]");
    }
  }

  /** A star stands for each run of substitutions. */
  private static String pattern(TemplateLiteral template) {
    StringBuilder pattern = new StringBuilder(template.quasis.get(0).cooked());
    for (Quasi quasi : template.quasis.subList(1, template.quasis.size())) {
      pattern.append(pattern.charAt(pattern.length() - 1) == '*' ? "" : "*").append(quasi.cooked());
    }
    return pattern.toString();
  }

  private void glob(Call call) throws IOException {
    List<Literal> arguments = call.arguments.stream().map(LiteralReader::of).toList();
    if (arguments.isEmpty()) {
      return;
    }
    Object given = arguments.size() > 1 ? arguments.get(1).json() : Map.of();
    if (!(given instanceof Map<?, ?> options)
        || !List.of("eager", "import", "query", "as").containsAll(options.keySet())
        || options.get("query") instanceof Map) {
      throw unsupported("takes only the options `eager`, `import` and `query`, as plain literals");
    }
    Object query = options.containsKey("as") ? options.get("as") : options.get("query");
    String suffix = query == null ? "" : "?" + query.toString().replace("?", "");
    Object export = options.containsKey("as") ? "default" : options.get("import");
    String name = export == null ? "*" : export.toString();
    StringBuilder table = new StringBuilder("Object.assign({");
    for (Map.Entry<String, Path> match : matches(arguments.get(0)).entrySet()) {
      String specifier = relative(match.getValue()) + suffix;
      String pick = name.equals("*") ? "" : ".then((m) => m[" + JsonText.of(name) + "])";
      table.append(JsonText.of(match.getKey())).append(':');
      table.append(
          options.get("eager") instanceof Boolean eager && eager
              ? imported(specifier, name)
              : "() => import(" + JsonText.of(specifier) + ")" + pick);
      table.append(',');
    }
    replace(call.start, call.end, table + "})");
  }

  /** Keyed from the root, unless every pattern is relative. */
  private Map<String, Path> matches(Literal patterns) throws IOException {
    Set<Path> files = new HashSet<>();
    List<String> excluded = new ArrayList<>();
    boolean isRelative = true;
    for (Literal item : patterns.items()) {
      if (!(item.value() instanceof String pattern)) {
        throw unsupported("needs its patterns as literal strings");
      }
      if (pattern.startsWith("!")) {
        excluded.add(pattern.substring(1));
      } else {
        files.addAll(find(pattern));
        isRelative &= pattern.startsWith(".");
      }
    }
    for (String pattern : excluded) {
      find(pattern).forEach(files::remove);
    }
    files.remove(file);
    Map<String, Path> matches = new TreeMap<>();
    for (Path match : files) {
      matches.put(isRelative ? relative(match) : "/" + project.show(match), match);
    }
    return matches;
  }

  private List<Path> find(String pattern) throws IOException {
    try {
      if (pattern.startsWith(".")) {
        return Glob.find(folder, pattern);
      }
      if (pattern.startsWith("/") || pattern.startsWith("**")) {
        return Glob.find(project.root(), pattern.substring(pattern.startsWith("/") ? 1 : 0));
      }
      for (Map.Entry<String, String> alias : project.aliases().entrySet()) {
        if (pattern.startsWith(alias.getKey() + "/")) {
          return Glob.find(
              Path.of(alias.getValue()), pattern.substring(alias.getKey().length() + 1));
        }
      }
    } catch (IllegalArgumentException e) {
      throw unsupported("cannot read the pattern `" + pattern + "`");
    }
    throw unsupported("needs `" + pattern + "` to start with `./`, `/` or an alias");
  }

  /** Adds an import, and returns its name. */
  private String imported(String specifier, String export) {
    String name = "__lissom_import_" + imports++;
    String clause =
        export.equals("*") ? "* as " + name : "{ " + JsonText.of(export) + " as " + name + " }";
    edits.insert(code.length(), "\n;import " + clause + " from " + JsonText.of(specifier) + ";");
    return name;
  }

  private void replace(int start, int end, String text) {
    edits.replace(start, end, text + code.substring(start, end).replaceAll("[^\n]", ""));
  }

  private String relative(Path other) {
    String path = folder.relativize(other).toString().replace(File.separatorChar, '/');
    return path.startsWith("../") ? path : "./" + path;
  }

  private ProblemException unsupported(String rule) {
    return Problem.error(
            "glob_invalid",
            "`import.meta.glob` " + rule,
            "Write it as in `import.meta.glob('./pages/*.svelte', { eager: true })`.")
        .in(project.show(file))
        .raise();
  }
}
