package dev.lissom.build.internal.bundle.patterns;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ImportCall;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Turns Vite's ways to name files into plain imports: {@code import.meta.glob(…)}, {@code new
 * URL('…', import.meta.url)}, and {@code import()} with a variable. What is added goes at the end,
 * so no line moves.
 */
public final class MetaImports {
  /** Says whether a specifier leads anywhere from a file. */
  public interface Resolver {
    boolean resolves(String specifier, Path importer) throws IOException;
  }

  /** The function that stands for {@code import()} with a variable. */
  private static final String PICK = "__lissom_pick";

  private static final String PICK_SOURCE =
      "\n;function %s(modules, path) { return modules[path]?.() ?? Promise.reject(new Error('There is no module ' + path)); }"
          .formatted(PICK);

  private final FilePatterns patterns;
  private final Resolver resolver;
  private final String code;
  private final EditBuffer edits;

  /** The first arguments of workers, and of {@code Object.keys}. */
  private final Set<Node> workerUrls = new HashSet<>();

  private final Set<Node> listed = new HashSet<>();
  private int imports;
  private boolean picks;

  private MetaImports(FilePatterns patterns, Resolver resolver, String code) {
    this.patterns = patterns;
    this.resolver = resolver;
    this.code = code;
    edits = new EditBuffer(code);
  }

  /** The same string if there is nothing to do. As under Vite, a server's URLs stay as they are. */
  public static String expand(
      FilePatterns patterns, Resolver resolver, String code, boolean typescript, boolean isServer)
      throws IOException {
    boolean hasUrls = !isServer && code.contains("import.meta.url") && code.contains("URL");
    if (!hasUrls && !code.contains("import.meta.glob") && !mayImportVariable(code)) {
      return code;
    }
    Syntax syntax = Syntax.ofModule(code, typescript);
    MetaImports expander = new MetaImports(patterns, resolver, syntax.text());
    for (Node node : Nodes.in(syntax.module())) {
      if (node instanceof Call call && !call.arguments.isEmpty()) {
        expander.call(call);
      } else if (hasUrls && node instanceof New construction) {
        expander.construction(construction);
      } else if (node instanceof ImportCall call) {
        expander.importCall(call);
      }
    }
    return expander.edits.text() + (expander.picks ? PICK_SOURCE : "");
  }

  /** Spares most modules the parser: a plain string is followed by the closing bracket. */
  public static boolean mayImportVariable(String code) {
    for (int at = code.indexOf("import("); at >= 0; at = code.indexOf("import(", at + 1)) {
      String argument =
          code.substring(
              at + "import(".length(), Math.max(code.indexOf(')', at), at + "import(".length()));
      if (argument.contains("${") || argument.contains("+")) {
        return true;
      }
    }
    return false;
  }

  private void call(Call call) throws IOException {
    String name = Nodes.dottedName(call.callee);
    if ("Object.keys".equals(name)) {
      listed.add(call.arguments.get(0));
    } else if ("import.meta.glob".equals(name)) {
      GlobCall glob = new GlobCall(call, patterns);
      Map<String, String> values = glob.specifiers();
      values.replaceAll((key, specifier) -> listed.contains(call) ? "0" : value(glob, specifier));
      replace(call, "Object.assign(" + object(values) + ")");
    }
  }

  private String value(GlobCall glob, String specifier) {
    String export = glob.export();
    if (glob.isEager()) {
      return imported(specifier, export);
    }
    return loader(specifier)
        + (export.equals("*") ? "" : ".then((m) => m[" + JsonText.of(export) + "])");
  }

  private void importCall(ImportCall call) throws IOException {
    VariablePath path = VariablePath.of(call.source);
    if (path == null) {
      return;
    }
    Map<String, String> loaders = new LinkedHashMap<>();
    if (!code.substring(call.start, call.source.start).contains("@vite-ignore")) {
      for (Map.Entry<String, Path> match : path.matches(patterns, /* isDeep= */ true).entrySet()) {
        if (path.hasExtension() || !path.suffix().isEmpty() || isModule(match.getValue())) {
          loaders.put(
              match.getKey(), loader(patterns.specifierOf(match.getValue()) + path.suffix()));
        }
      }
    }
    if (loaders.isEmpty()) {
      // It is left to the browser, and hidden from esbuild, which would search for it too.
      edits.insert(call.source.start, "globalThis.String(");
      edits.insert(call.source.end, ")");
    } else {
      picks = true;
      int open = code.indexOf('(', call.start);
      edits.replace(call.start, open + 1, PICK + "(" + object(loaders) + ", ");
    }
  }

  private static boolean isModule(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.matches(".*\\.([cm]?[jt]s|json|svelte)") && !name.matches(".*\\.d\\.[cm]?ts");
  }

  private void construction(New construction) throws IOException {
    String name = "." + Nodes.dottedName(construction.callee);
    List<Expression> arguments = construction.arguments;
    if (!arguments.isEmpty() && (name.endsWith(".Worker") || name.endsWith(".SharedWorker"))) {
      workerUrls.add(arguments.get(0));
    } else if (name.equals(".URL")
        && arguments.size() == 2
        && "import.meta.url".equals(Nodes.dottedName(arguments.get(1)))
        && !code.substring(construction.start, arguments.get(0).start).contains("@vite-ignore")) {
      url(arguments.get(0), workerUrls.contains(construction));
    }
  }

  private void url(Expression argument, boolean isWorker) throws IOException {
    String query = isWorker ? "?worker&url" : "?url";
    String written = Nodes.string(argument);
    VariablePath path = argument instanceof TemplateLiteral ? VariablePath.of(argument) : null;
    if (written != null) {
      String name = Specifiers.withoutSuffix(written);
      String specifier = specifierOfUrl(name, query, isWorker);
      if (specifier != null) {
        replace(
            argument, withSuffix(imported(specifier, "default"), written.substring(name.length())));
      }
    } else if (path != null) {
      Map<String, String> urls = new LinkedHashMap<>();
      for (Map.Entry<String, Path> match : path.matches(patterns, /* isDeep= */ false).entrySet()) {
        String url = imported(patterns.specifierOf(match.getValue()) + query, "default");
        urls.put(match.getKey(), withSuffix(url, path.suffix()));
      }
      if (!urls.isEmpty()) {
        edits.insert(argument.start, object(urls) + "[");
        edits.insert(argument.end, "]");
      }
    }
  }

  /** Null if the URL names no file, and is left for the server that hosts the app. */
  private @Nullable String specifierOfUrl(String name, String query, boolean isWorker)
      throws IOException {
    if (Specifiers.isUrl(name) || name.isEmpty() || name.endsWith("/") || name.endsWith(".")) {
      return null;
    }
    Path named =
        Specifiers.fileAt(name.startsWith("/") ? patterns.project.root() : patterns.folder, name);
    if (named != null) {
      return isWorker || !named.equals(patterns.file) ? patterns.specifierOf(named) + query : null;
    }
    boolean mayResolve = isWorker || !name.startsWith(".");
    return mayResolve && resolver.resolves(name + query, patterns.file) ? name + query : null;
  }

  private static String withSuffix(String url, String suffix) {
    return suffix.isEmpty() || suffix.equals("?url") ? url : url + " + " + JsonText.of(suffix);
  }

  private static String loader(String specifier) {
    return "() => import(" + JsonText.of(specifier) + ")";
  }

  private static String object(Map<String, String> values) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    values.forEach((key, value) -> object.add(JsonText.of(key) + ":" + value));
    return object.toString();
  }

  /** Adds an import, and returns its name. */
  private String imported(String specifier, String export) {
    String name = "__lissom_import_" + imports++;
    String clause =
        export.equals("*") ? "* as " + name : "{ " + JsonText.of(export) + " as " + name + " }";
    edits.insert(code.length(), "\n;import " + clause + " from " + JsonText.of(specifier) + ";");
    return name;
  }

  private void replace(Node node, String text) {
    edits.replace(
        node.start, node.end, text + code.substring(node.start, node.end).replaceAll("[^\n]", ""));
  }
}
