package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.TextEdits;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.script.Literal;
import dev.lissom.build.internal.script.LiteralReader;
import dev.lissom.build.internal.script.Token;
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
  private final List<Token> tokens;
  private final TextEdits edits;
  private int imports;

  private MetaImports(Project project, Path file, String code) {
    this.project = project;
    this.file = file;
    this.code = code;
    folder = requireNonNull(file.getParent());
    tokens = Token.scan(code);
    edits = new TextEdits(code);
  }

  /** The same string if there is nothing to do. As under Vite, a server's URLs stay as they are. */
  static String expand(Project project, Path file, String code, boolean isServer)
      throws IOException {
    boolean hasUrls = !isServer && code.contains("import.meta.url");
    if (!hasUrls && !code.contains("import.meta.glob")) {
      return code;
    }
    MetaImports expander = new MetaImports(project, file, code);
    for (int i = 0; i < expander.tokens.size(); i++) {
      if (expander.has(i, "import", ".", "meta", ".", "glob")) {
        expander.glob(i);
      } else if (hasUrls && expander.has(i, "new", "URL", "(")) {
        expander.url(i);
      }
    }
    return expander.edits.apply();
  }

  private void url(int first) throws IOException {
    Token path = tokens.get(first + 3);
    int after = first + 4;
    while (after < tokens.size() && tokens.get(after).start() < path.end()) {
      after++;
    }
    if (!has(after, ",", "import", ".", "meta", ".", "url")) {
      return;
    }
    boolean isWorker = has(first - 2, "Worker", "(") || has(first - 2, "SharedWorker", "(");
    String query = isWorker ? "?worker&url" : "?url";
    if (path.kind() == Token.Kind.STRING) {
      String name = path.text();
      Path named = Specifiers.fileAt(name.startsWith("/") ? project.root() : folder, name);
      if (name.startsWith("$lib/")) {
        replace(path.start(), path.end(), imported(name + query, "default"));
      } else if (named != null && (isWorker || !named.equals(file))) {
        replace(path.start(), path.end(), imported(relative(named) + query, "default"));
      }
    } else if (path.kind() == Token.Kind.TEMPLATE && path.text().startsWith(".")) {
      StringBuilder table = new StringBuilder("{");
      for (Path match : Glob.find(folder, path.text().replaceAll("\\$\\{[^}]*}\\**", "*"))) {
        String key = relative(match);
        table
            .append(JsonText.of(key))
            .append(':')
            .append(imported(key + query, "default"))
            .append(',');
      }
      edits.insert(path.start(), table + "}[");
      edits.insert(path.end(), "]");
    }
  }

  private void glob(int first) throws IOException {
    int open = first + 5;
    // TypeScript's type argument.
    if (has(open, "<")) {
      while (open < tokens.size() - 1 && !has(open - 1, ">", "(")) {
        open++;
      }
    }
    LiteralReader reader = new LiteralReader(tokens, open);
    List<Literal> arguments = reader.arguments();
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
    replace(tokens.get(first).start(), reader.end(), table + "})");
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

  private boolean has(int first, String... written) {
    for (int i = 0; i < written.length; i++) {
      if (first < 0 || first + i >= tokens.size() || !tokens.get(first + i).is(written[i])) {
        return false;
      }
    }
    return true;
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
