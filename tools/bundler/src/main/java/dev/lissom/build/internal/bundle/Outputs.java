package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a run without errors gave, still under esbuild's names. */
final class Outputs {
  final Metafile metafile;

  /** By path from the root. */
  final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The output of each of the options' entry points, by the entry point's name. */
  final Map<String, String> entries = new LinkedHashMap<>();

  Outputs(BuildResult result, Project project, BundleOptions options) throws IOException {
    metafile = new Metafile(result.metafile());
    for (Map.Entry<String, byte[]> file : result.files().entrySet()) {
      files.put(project.show(Path.of(file.getKey())), file.getValue());
    }
    Map<String, String> byStem = new HashMap<>();
    for (Map.Entry<String, Metafile.Output> output : metafile.outputs.entrySet()) {
      String path = output.getKey();
      String source = output.getValue().source();
      int end = path.lastIndexOf(options.hashNames ? HashedNames.ENTRY_MARK : ".");
      if (end >= 0 && source != null && !Detours.isOwn(source)) {
        byStem.put(path.substring(0, end), path);
      }
    }
    for (Map.Entry<String, String> entry : options.outputNames().entrySet()) {
      String stem = options.hashNames ? Assets.FOLDER + entry.getValue() + "-" : entry.getValue();
      String path = byStem.get(stem);
      if (path != null) {
        entries.put(entry.getKey(), path);
      }
    }
  }

  /** With a character for each byte, which is quick, and enough to find and move ASCII. */
  String text(String path) {
    return new String(requireNonNull(files.get(path), path), ISO_8859_1);
  }

  void setText(String path, String text) {
    files.put(path, text.getBytes(ISO_8859_1));
  }
}
