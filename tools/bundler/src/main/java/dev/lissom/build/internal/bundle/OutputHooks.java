package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.config.ConfigPlugins;
import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.plugins.PluginHost;
import dev.lissom.build.internal.plugins.Trace;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs the hooks of the config's plugins on a release's output. */
public final class OutputHooks {
  private static final String MAP = ".map";
  private static final String MAP_COMMENT = "//# sourceMappingURL=";

  private final Bundler bundler;
  private final PluginHost host;
  private final Collection<Problem> warnings;

  /** Takes where to add warnings. */
  public OutputHooks(Bundler bundler, Collection<Problem> warnings) {
    this.bundler = bundler;
    this.warnings = warnings;
    host = bundler.plugins();
  }

  /** {@code renderChunk} comes before the scripts are named, so their hashes cover its work. */
  void render(Outputs outputs) throws IOException {
    for (String path :
        host.has("renderChunk") ? List.copyOf(outputs.files.keySet()) : List.<String>of()) {
      if (path.endsWith(".js")) {
        render(path, outputs);
      }
    }
  }

  /**
   * Adds the emitted files, and lets each {@code generateBundle} change them all. One that fails is
   * named, and changes nothing: the files fit together without it.
   *
   * @param files by their paths below the base
   */
  public void generate(Map<String, byte[]> files, Bundle bundle) throws IOException {
    if (!host.has("generateBundle") && !host.hasStarted()) {
      return;
    }
    int count = (Integer) requireNonNull(take(host.call("countOf", "generateBundle")));
    // The first round has no hook, and brings what was emitted earlier.
    for (int hook = -1; hook < count; hook++) {
      List<Map<String, Object>> facts =
          files.keySet().stream()
              .filter(path -> !isMap(path, files))
              .map(path -> factsOf(path, bundle))
              .toList();
      List<?> staying;
      try {
        staying = (List<?>) requireNonNull(take(host.callOn(files, "generateBundle", hook, facts)));
      } catch (ProblemException e) {
        if (hook < 0 || e.problem().diagnostic().code().equals("tool_timeout")) {
          throw e;
        }
        warnings.addAll(
            bundler.project.settings().ignored().removeFrom(List.of(leftOut(e.problem()))));
        continue;
      }
      replace(files, staying);
    }
  }

  private void render(String path, Outputs outputs) throws IOException {
    String text = new String(requireNonNull(outputs.files.get(path)), UTF_8);
    byte[] map = outputs.files.get(path + MAP);
    int end =
        map == null || !text.contains(MAP_COMMENT) ? text.length() : text.lastIndexOf(MAP_COMMENT);
    String code = text.substring(0, end);
    Metafile.Output output = outputs.metafile.output(path);
    Map<String, Object> facts =
        chunk(path, outputs.entries.containsValue(path), output.imports(), List.of());
    facts.put("dynamicImports", output.lazyImports());
    facts.put("moduleIds", output.inputs().stream().map(this::idOf).toList());
    if (output.source() != null) {
      facts.put("facadeModuleId", idOf(output.source()));
      facts.put("isDynamicEntry", !outputs.entries.containsValue(path));
    }
    Changed changed = Changed.of(take(host.call("renderChunk", code, facts)));
    if (changed == null) {
      return;
    }
    Trace trace = changed.trace();
    String comment = (changed.code().endsWith("\n") ? "" : "\n") + text.substring(end);
    if (map != null && trace != null) {
      String json = trace.after(SourceMaps.parse(new String(map, UTF_8))).toJson();
      outputs.files.put(path + MAP, json.getBytes(UTF_8));
    } else if (changed.code().lines().count() != code.lines().count()) {
      outputs.files.remove(path + MAP);
      comment = "";
    }
    outputs.files.put(path, (changed.code() + comment).getBytes(UTF_8));
  }

  private String idOf(String input) {
    return Specifiers.isUrl(input)
        ? "\0" + input
        : Hooks.idOf(bundler.project.root() + "/" + input);
  }

  private static Map<String, Object> factsOf(String path, Bundle bundle) {
    for (Bundle.Entry entry : bundle.entries().values()) {
      if (entry.file().equals(path) && !path.endsWith(".css")) {
        return chunk(
            path, true, entry.imports(), entry.css() == null ? List.of() : List.of(entry.css()));
      }
    }
    return path.endsWith(".js") && bundle.files().containsKey(path)
        ? chunk(path, false, List.of(), List.of())
        : Map.of("fileName", path, "name", nameOf(path));
  }

  private static Map<String, Object> chunk(
      String path, boolean isEntry, List<String> imports, List<String> css) {
    Map<String, Object> facts = new HashMap<>();
    facts.putAll(
        Map.of(
            "fileName", path, "name", nameOf(path).replaceFirst("\\.js$", ""), "isEntry", isEntry));
    facts.putAll(
        Map.of(
            "imports", imports, "css", css, "dynamicImports", List.of(), "moduleIds", List.of()));
    return facts;
  }

  /** Without its folder and its hash. */
  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("-[~\\w]{10}(?=\\.\\w+$)", "");
  }

  private static boolean isMap(String path, Map<String, byte[]> files) {
    return path.endsWith(MAP) && files.containsKey(path.substring(0, path.length() - MAP.length()));
  }

  /** Vite writes its pages after most hooks, so they follow a file that has been renamed. */
  private static void replace(Map<String, byte[]> files, List<?> staying) {
    Map<String, byte[]> next = new TreeMap<>();
    Map<String, String> renamed = new TreeMap<>();
    for (Object item : staying) {
      Map<?, ?> file = (Map<?, ?>) item;
      String path = checked(String.valueOf(file.get("path")));
      String from = file.get("from") instanceof String old ? old : path;
      next.put(
          path,
          file.get("bytes") instanceof String bytes
              ? bytes.getBytes(ISO_8859_1)
              : requireNonNull(files.get(from)));
      byte[] map = files.get(from + MAP);
      if (map != null && from.equals(path)) {
        next.putIfAbsent(path + MAP, map);
      }
      renamed.put(from, path);
    }
    for (Map.Entry<String, byte[]> file : next.entrySet()) {
      if (file.getKey().endsWith(".html")) {
        String page = new String(file.getValue(), ISO_8859_1);
        for (String old : files.keySet()) {
          page = next.containsKey(old) ? page : relinked(page, old, renamed.get(old));
        }
        file.setValue(page.getBytes(ISO_8859_1));
      }
    }
    files.clear();
    files.putAll(next);
  }

  private static String relinked(String page, String old, @Nullable String path) {
    String link = "/" + old + "\"";
    if (path == null && page.contains(link)) {
      throw fault("has removed `" + old + "`, which a page still links");
    }
    return path == null ? page : page.replace(link, "/" + path + "\"");
  }

  private static String checked(String path) {
    for (String part : path.split("/", -1)) {
      if (part.matches("|\\.\\.?|(?i)\\.git|\\.lissom|(?s).*[\\\\:\\x00].*")) {
        throw fault("has named a file `" + path + "`, which is no place in the output");
      }
    }
    return path;
  }

  private static ProblemException fault(String deed) {
    return Problem.error("tool_failed", "A plugin " + deed, ConfigPlugins.WAY_OUT).raise();
  }

  private static Problem leftOut(Problem failure) {
    Diagnostic cause = failure.diagnostic();
    Diagnostic warning =
        new Diagnostic(
            Diagnostic.Severity.WARNING,
            "needs_node",
            cause.message(),
            "The output is as it was before this hook. Do its work in a step after the build.",
            cause.file(),
            cause.start(),
            cause.end());
    return new Problem(warning, failure.source()).advisory();
  }

  private @Nullable Object take(PluginHost.Reply reply) {
    warnings.addAll(bundler.project.settings().ignored().removeFrom(reply.warnings()));
    return reply.value();
  }
}
