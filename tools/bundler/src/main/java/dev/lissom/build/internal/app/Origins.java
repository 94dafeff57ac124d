package dev.lissom.build.internal.app;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.Origin;
import dev.lissom.build.internal.project.Project;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What each hashed file of a build was made from, as Vite's configs and manifest put it. */
final class Origins {
  /** By the paths that the bundler gave. */
  final SortedMap<String, Origin> byPath;

  private final Project project;

  Origins(Project project, Bundle bundle, List<EntryPage> pages, List<Input> inputs) {
    this.project = project;
    byPath = new TreeMap<>(bundle.origins());
    for (EntryPage page : pages) {
      page.assetPaths()
          .forEach((file, path) -> byPath.merge(path, Origin.of(project.show(file)), Origin::and));
    }
    // A page stands for its scripts.
    for (Input input : inputs) {
      for (Bundle.Entry entry : input.entriesIn(bundle)) {
        byPath.put(entry.file(), of(entry.file()).from(input.source()));
      }
    }
  }

  Origin of(String path) {
    return byPath.getOrDefault(path, Origin.UNKNOWN);
  }

  /** An asset's files; for a style sheet, the source of the first script that needs it. */
  List<String> sourcesOf(String path) {
    if (byPath.containsKey(path)) {
      return of(path).sources();
    }
    for (Map.Entry<String, Origin> script : byPath.entrySet()) {
      if (script.getValue().css().contains(path)) {
        return script.getValue().sources();
      }
    }
    return List.of();
  }

  /** A module's whole path, with slashes on every system. */
  String idOf(String source) {
    int query = source.contains("?") ? source.indexOf('?') : source.length();
    String file = project.root().resolve(source.substring(0, query)).normalize().toString();
    return file.replace(File.separatorChar, '/') + source.substring(query);
  }
}
