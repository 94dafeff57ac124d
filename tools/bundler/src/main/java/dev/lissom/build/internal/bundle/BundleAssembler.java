package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes a {@link Bundle} of what esbuild and the plugins produced. */
final class BundleAssembler {
  private final Project project;
  private final String runtimeName;
  private final BundleOptions options;
  private final Harvest harvest;
  private final EsbuildProblems messages;
  private final OutputHooks hooks;

  BundleAssembler(Bundler bundler, BundleOptions options, Harvest harvest) {
    this.project = bundler.project;
    this.options = options;
    this.harvest = harvest;
    runtimeName = bundler.runtime.folder().getFileName() + "/";
    messages = new EsbuildProblems(bundler, options);
    hooks = new OutputHooks(bundler, harvest.warnings);
  }

  Bundle assemble(BuildResult result, Outputs outputs, Splitting splitting) throws IOException {
    splitting.finish(outputs);
    if (options.trimRuntime && !options.isServer() && !options.isForStyles) {
      hooks.render(outputs);
    }
    HashedNames names = new HashedNames(options.hashNames ? outputs.files : Map.of());
    SortedMap<String, byte[]> files = new TreeMap<>(harvest.assets);
    for (String path : outputs.files.keySet()) {
      String text = outputs.text(path);
      text = path.endsWith(".map") ? portableMap(path, text) : names.apply(text);
      files.put(names.apply(path), text.getBytes(ISO_8859_1));
    }
    Metafile metafile = outputs.metafile;
    Map<String, Bundle.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : outputs.entries.entrySet()) {
      String script = entry.getValue();
      List<String> loaded = renamed(metafile.closure(script), names);
      List<String> css = renamed(splitting.stylesOf(script, metafile), names);
      entries.put(
          entry.getKey(),
          new Bundle.Entry(
              loaded.get(0),
              css.isEmpty() ? null : css.get(0),
              renamed(splitting.lazyStylesOf(script, metafile), names),
              loaded.subList(1, loaded.size())));
    }
    return new Bundle(
        files,
        entries,
        origins(outputs, splitting, names),
        metafile,
        inputs(metafile),
        metafile.packages,
        new TreeSet<>(),
        problems(result));
  }

  Bundle failure(BuildResult result) {
    return failure(problems(result));
  }

  Bundle failure(List<Problem> problems) {
    SortedSet<String> missing = messages.missingPackages;
    return new Bundle(
        new TreeMap<>(), Map.of(), Map.of(), new Metafile(), Set.of(), missing, missing, problems);
  }

  private Map<String, Origin> origins(Outputs outputs, Splitting splitting, HashedNames names) {
    Map<String, Origin> origins = new HashMap<>(harvest.origins);
    for (String path : outputs.files.keySet()) {
      Metafile.Output script = outputs.metafile.outputs.get(path);
      if (script != null && path.endsWith(".js")) {
        String source = script.source();
        origins.put(
            names.apply(path),
            new Origin(
                source == null || !isOwnFile(source) ? List.of() : List.of(source),
                script.inputs().stream()
                    .filter(input -> !Specifiers.isUrl(input))
                    .map(this::portable)
                    .toList(),
                renamed(script.imports(), names),
                renamed(script.lazyImports(), names),
                renamed(splitting.stylesOf(path, outputs.metafile), names)));
      }
    }
    return origins;
  }

  private boolean isOwnFile(String input) {
    return !Specifiers.isUrl(input) && !input.contains(runtimeName);
  }

  /** Names a module of the runtime as if that were installed in the project. */
  private String portable(String input) {
    int at = input.indexOf(runtimeName);
    return at < 0 ? input : input.substring(at + runtimeName.length());
  }

  private List<Problem> problems(BuildResult result) {
    return project.settings().ignored().removeFrom(messages.problems(result, harvest.warnings));
  }

  private static List<String> renamed(List<String> paths, HashedNames names) {
    List<String> renamed = new ArrayList<>();
    for (String path : paths) {
      renamed.add(names.apply(path));
    }
    return renamed;
  }

  /** Names the runtime's sources as if it were installed in the project, not in this cache. */
  private String portableMap(String path, String map) {
    int end = map.indexOf("\"sourcesContent\"");
    end = end < 0 ? map.indexOf("\"mappings\"") : end;
    String toRoot = "../".repeat(Path.of(path).getNameCount() - 1);
    StringBuilder out = new StringBuilder(map.length());
    int copied = 0;
    for (int at = map.indexOf(runtimeName);
        at >= 0 && at < end;
        at = map.indexOf(runtimeName, copied)) {
      out.append(map, copied, map.lastIndexOf('"', at) + 1).append(toRoot);
      copied = at + runtimeName.length();
    }
    return out.append(map, copied, map.length()).toString();
  }

  private Set<Path> inputs(Metafile metafile) {
    Set<Path> inputs = new TreeSet<>(harvest.inputs);
    for (String input : metafile.inputs.keySet()) {
      if (!Specifiers.isUrl(input)
          && !input.contains(runtimeName)
          && !input.contains("?")
          && !input.startsWith("<")) {
        inputs.add(project.root().resolve(input).normalize());
      }
    }
    return inputs;
  }
}
