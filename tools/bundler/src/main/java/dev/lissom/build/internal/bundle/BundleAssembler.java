package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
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

  BundleAssembler(Bundler bundler, BundleOptions options, Harvest harvest) {
    this.project = bundler.project;
    this.options = options;
    this.harvest = harvest;
    runtimeName = bundler.runtime.folder().getFileName() + "/";
    messages = new EsbuildProblems(bundler, options);
  }

  Bundle assemble(BuildResult result) throws IOException {
    List<Problem> problems =
        project.settings().ignored().removeFrom(messages.problems(result, harvest.warnings));
    if (!result.errors().isEmpty()) {
      return failure(problems);
    }
    Metafile metafile = new Metafile(result.metafile());
    Map<String, byte[]> outputs = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> file : result.files().entrySet()) {
      outputs.put(project.show(Path.of(file.getKey())), file.getValue());
    }
    Map<String, String> entryOutputs = entryOutputs(metafile);
    dropRepeatedStyles(outputs, metafile, entryOutputs.values());
    HashedNames names = new HashedNames(options.hashNames ? outputs : Map.of());

    SortedMap<String, byte[]> files = new TreeMap<>(harvest.assets);
    for (Map.Entry<String, byte[]> file : outputs.entrySet()) {
      String path = file.getKey();
      String text = new String(file.getValue(), ISO_8859_1);
      text = path.endsWith(".map") ? portableMap(path, text) : names.apply(text);
      files.put(names.apply(path), text.getBytes(ISO_8859_1));
    }
    Map<String, Bundle.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : entryOutputs.entrySet()) {
      entries.put(entry.getKey(), entry(entry.getValue(), metafile, names));
    }
    return new Bundle(
        files,
        entries,
        result.metafile(),
        inputs(metafile),
        metafile.packages,
        new TreeSet<>(),
        problems);
  }

  Bundle failure(List<Problem> problems) {
    SortedSet<String> missing = messages.missingPackages;
    return new Bundle(new TreeMap<>(), Map.of(), "", Set.of(), missing, missing, problems);
  }

  /** The output of each entry point, by the entry point's name. */
  private Map<String, String> entryOutputs(Metafile metafile) {
    Map<String, String> byStem = new HashMap<>();
    for (Map.Entry<String, Metafile.Output> output : metafile.outputs.entrySet()) {
      String path = output.getKey();
      int end = path.lastIndexOf(options.hashNames ? HashedNames.ENTRY_MARK : ".");
      if (end >= 0 && output.getValue().source() != null) {
        byStem.put(path.substring(0, end), path);
      }
    }
    Map<String, String> outputs = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : options.outputNames().entrySet()) {
      String stem = options.hashNames ? Assets.FOLDER + entry.getValue() + "-" : entry.getValue();
      String path = byStem.get(stem);
      if (path != null) {
        outputs.put(entry.getKey(), path);
      }
    }
    return outputs;
  }

  /** An entry point's style sheet holds the rules of its dynamic imports already. */
  private static void dropRepeatedStyles(
      Map<String, byte[]> outputs, Metafile metafile, Collection<String> entries) {
    for (Map.Entry<String, Metafile.Output> output : metafile.outputs.entrySet()) {
      String css = output.getValue().css();
      if (css != null && !entries.contains(output.getKey())) {
        outputs.remove(css);
        outputs.remove(css + ".map");
      }
    }
  }

  private static Bundle.Entry entry(String path, Metafile metafile, HashedNames names) {
    List<String> reached = new ArrayList<>(List.of(path));
    List<String> imports = new ArrayList<>();
    for (int i = 0; i < reached.size(); i++) {
      for (String chunk : requireNonNull(metafile.outputs.get(reached.get(i))).imports()) {
        if (!reached.contains(chunk)) {
          reached.add(chunk);
          imports.add(names.apply(chunk));
        }
      }
    }
    String css = requireNonNull(metafile.outputs.get(path)).css();
    return new Bundle.Entry(names.apply(path), css == null ? null : names.apply(css), imports);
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
    for (String input : metafile.inputs) {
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
