package dev.lissom.compiler;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Filenames as text, so that the output does not depend on the platform's file system. */
final class Filenames {
  private Filenames() {}

  static String withSlashes(String name) {
    return name.replace('\\', '/');
  }

  /** As in Svelte, the root is a plain prefix: CSS classes are hashes of what is left. */
  static String belowRoot(String name, @Nullable String rootDir) {
    if (rootDir == null || !name.startsWith(withSlashes(rootDir))) {
      return name;
    }
    int from = rootDir.length() + (name.startsWith("/", rootDir.length()) ? 1 : 0);
    return from < name.length() ? name.substring(from) : name;
  }

  static String baseName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  static String directory(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  /** A path from the top, a drive or a URL. */
  static boolean isAbsolute(String name) {
    return name.startsWith("/") || name.contains(":/");
  }

  /** The way from the folder of one file to another file. */
  static String relative(String fromFile, String toFile) {
    if (isAbsolute(toFile) && (!isAbsolute(fromFile) || toFile.contains("://"))) {
      return toFile;
    }
    List<String> from = steps(directory(fromFile));
    List<String> to = steps(toFile);
    int shared = 0;
    while (shared < from.size()
        && shared < to.size() - 1
        && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    if (shared == 0 && toFile.contains(":/")) {
      return toFile;
    }
    return "../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size()));
  }

  private static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.split("/", -1)) {
      int last = steps.size() - 1;
      if (step.equals("..") && last >= 0 && !steps.get(last).equals("..")) {
        steps.remove(last);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return steps;
  }
}
