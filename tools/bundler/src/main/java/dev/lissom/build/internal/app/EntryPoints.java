package dev.lissom.build.internal.app;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names the entry points of an app, once each however many pages load them. */
public final class EntryPoints {
  /** The name of each, by its source. */
  final Map<String, String> names = new LinkedHashMap<>();

  private final Project project;
  private final BundleOptions options;

  /** Adds them to these options. */
  public EntryPoints(Project project, BundleOptions options) {
    this.project = project;
    this.options = options;
  }

  String modeName() {
    return options.modeName();
  }

  String addFile(Path file) {
    String source = project.show(file);
    String entry = name(source, file);
    options.entry(entry, "./" + source);
    return entry;
  }

  /** Takes the text of a page's n-th script or style sheet. */
  String addText(Path page, int number, Plugin.Loaded text) {
    String entry = name(project.show(page) + "#" + number, page);
    options.virtualModule("virtual:" + entry, text).entry(entry, "virtual:" + entry);
    return entry;
  }

  private String name(String source, Path namesake) {
    String name = names.get(source);
    if (name == null) {
      String file = String.valueOf(namesake.getFileName());
      String wanted = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
      name = wanted;
      for (int n = 2; names.containsValue(name); n++) {
        name = wanted + n;
      }
      names.put(source, name);
    }
    return name;
  }
}
