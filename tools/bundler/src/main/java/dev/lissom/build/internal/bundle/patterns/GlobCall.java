package dev.lissom.build.internal.bundle.patterns;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.bundle.resolve.Manifests;
import dev.lissom.build.internal.files.Glob;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.internal.js.tree.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One call of {@code import.meta.glob}: the files that it names, and how it imports them. */
final class GlobCall {
  private static final List<String> OPTIONS =
      List.of("eager", "import", "query", "base", "caseSensitive", "exhaustive", "as");

  private final FilePatterns patterns;
  private final @Nullable Object written;
  private final Map<?, ?> options;

  /** The call has at least one argument. */
  GlobCall(Call call, FilePatterns patterns) {
    this.patterns = patterns;
    written = LiteralValues.of(call.arguments.get(0));
    Object given = call.arguments.size() > 1 ? LiteralValues.of(call.arguments.get(1)) : Map.of();
    if (!(given instanceof Map<?, ?> map) || !OPTIONS.containsAll(map.keySet())) {
      throw invalid(
          "takes only the options `" + String.join("`, `", OPTIONS) + "`, as plain literals");
    }
    options = map;
  }

  boolean isEager() {
    return is("eager", true);
  }

  /** The export that it picks, or a star. */
  String export() {
    Object export = options.get("import");
    return export != null ? export.toString() : options.containsKey("as") ? "default" : "*";
  }

  /** The specifier of each module, by its key in the result. */
  Map<String, String> specifiers() throws IOException {
    Path base = options.get("base") instanceof String path ? base(path) : null;
    Set<Path> files = new HashSet<>();
    List<String> excluded = new ArrayList<>();
    boolean isRelative = true;
    try {
      for (Object item : written instanceof List<?> list ? list : Collections.singleton(written)) {
        if (!(item instanceof String pattern)) {
          throw invalid("needs its patterns as literal strings");
        }
        if (pattern.startsWith("!")) {
          excluded.add(pattern.substring(1));
        } else {
          FilePatterns.Start start = startOf(pattern, base, patterns.project.root());
          files.addAll(Glob.find(start.folder(), rest(pattern, start), search()));
          isRelative &= pattern.startsWith(".");
        }
      }
      for (String pattern : excluded) {
        FilePatterns.Start start = startOf(pattern, base, requireNonNull(patterns.file.getRoot()));
        String rest = rest(pattern, start);
        files.removeIf(file -> Glob.matches(start.folder(), rest, file, search()));
      }
    } catch (IllegalArgumentException e) {
      throw invalid("cannot read one of its patterns");
    }
    files.remove(patterns.file);
    Map<String, String> specifiers = new TreeMap<>();
    for (Path file : files) {
      String key =
          base != null || isRelative
              ? FilePatterns.relative(requireNonNullElse(base, patterns.folder), file)
              : "/" + patterns.project.show(file);
      specifiers.put(key, patterns.specifierOf(file) + query());
    }
    return specifiers;
  }

  private String query() {
    Object query = options.containsKey("as") ? options.get("as") : options.get("query");
    if (!(query instanceof Map<?, ?> parameters)) {
      return query == null ? "" : "?" + query.toString().replace("?", "");
    }
    StringJoiner joined = new StringJoiner("&", "?", "").setEmptyValue("");
    parameters.forEach(
        (key, value) -> joined.add("".equals(value) ? key.toString() : key + "=" + value));
    return joined.toString();
  }

  private Path base(String path) {
    return (path.startsWith("/") ? patterns.project.root() : patterns.folder)
        .resolve("./" + path)
        .normalize();
  }

  /** Takes the folder for a pattern that starts with two stars. */
  private FilePatterns.Start startOf(String pattern, @Nullable Path base, Path anywhere) {
    FilePatterns.Start start = patterns.startOf(pattern, requireNonNullElse(base, patterns.folder));
    if (start == null && !pattern.startsWith("**")) {
      throw invalid("needs `" + pattern + "` to start with `./`, `/` or an alias");
    }
    return start != null ? start : new FilePatterns.Start(anywhere, 0);
  }

  /** Since Vite 8, round brackets are a part of a name, and no group. */
  private String rest(String pattern, FilePatterns.Start start) {
    String rest = pattern.substring(start.length());
    return rest.contains("(") && !Manifests.asksForOlderVite(patterns.project)
        ? rest.replaceAll("(?<!\\\\)\\(", "\\\\(")
        : rest;
  }

  private Glob.Options search() {
    return new Glob.Options(!is("caseSensitive", false), is("exhaustive", true));
  }

  private boolean is(String option, boolean value) {
    return options.get(option) instanceof Boolean given && given == value;
  }

  private ProblemException invalid(String rule) {
    return Problem.error(
            "glob_invalid",
            "`import.meta.glob` " + rule,
            "Write it as in `import.meta.glob('./pages/*.svelte', { eager: true })`.")
        .in(patterns.project.show(patterns.file))
        .raise();
  }
}
