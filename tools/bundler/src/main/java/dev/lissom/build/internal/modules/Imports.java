package dev.lissom.build.internal.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What one module imports. In its code each stands as a placeholder, since an import's address
 * changes with every update of what it names.
 */
final class Imports {
  static final String PLACEHOLDER = "lissom-import:";

  /** The app's own modules, by placeholder. */
  final Map<String, Source> modules = new ConcurrentHashMap<>();

  /** The files of packages and of the runtime, by placeholder. */
  final Map<String, Path> packageFiles = new ConcurrentHashMap<>();

  /** The id of each of the app's modules, by the specifier as it is written. */
  final Map<String, String> ids = new ConcurrentHashMap<>();

  /** The specifiers that led into packages. */
  final Set<String> packageSpecifiers = ConcurrentHashMap.newKeySet();

  /** Whether it also imports something by an address of its own choosing. */
  volatile boolean hasOwnAddress;

  String add(Source module) {
    String placeholder = PLACEHOLDER + encode(module.id());
    modules.put(placeholder, module);
    return placeholder;
  }

  String add(Path packageFile) {
    String placeholder = PLACEHOLDER + "package:" + encode(packageFile.toString());
    packageFiles.put(placeholder, packageFile);
    return placeholder;
  }

  /** The placeholders that a module imports statically, in the order of its source. */
  List<String> inOrder(Metafile metafile, String script) {
    Set<String> placeholders = new LinkedHashSet<>();
    collect(
        metafile, requireNonNull(metafile.output(script).source()), new HashSet<>(), placeholders);
    return List.copyOf(placeholders);
  }

  private void collect(Metafile metafile, String input, Set<String> seen, Set<String> found) {
    for (Metafile.Reference reference : metafile.input(input).references()) {
      if (reference.isLazy() || !seen.add(reference.target())) {
        continue;
      }
      if (!reference.isExternal()) {
        collect(metafile, reference.target(), seen, found);
      } else if (reference.target().startsWith(PLACEHOLDER)) {
        found.add(reference.target());
      } else if (!reference.target().startsWith("<")) {
        // esbuild lists its own helpers and the defined values as imports too.
        hasOwnAddress = true;
      }
    }
  }

  /** The code with an address in the place of each placeholder. */
  String link(String code, Function<Source, String> moduleUrl, Function<Path, String> packageUrl) {
    StringBuilder linked = new StringBuilder(code.length());
    int copied = 0;
    for (int at = code.indexOf(PLACEHOLDER); at >= 0; at = code.indexOf(PLACEHOLDER, at + 1)) {
      String placeholder = code.substring(at, Math.max(at, code.indexOf('"', at)));
      Source module = modules.get(placeholder);
      Path packageFile = packageFiles.get(placeholder);
      String url =
          module != null
              ? moduleUrl.apply(module)
              : packageFile != null ? packageUrl.apply(packageFile) : null;
      if (url != null) {
        linked.append(code, copied, at).append(url);
        copied = at + placeholder.length();
      }
    }
    return linked.append(code, copied, code.length()).toString();
  }

  /** A placeholder stands in string literals, and esbuild must have nothing in it to escape. */
  private static String encode(String name) {
    return URLEncoder.encode(name, UTF_8).replace("*", "%2A");
  }
}
