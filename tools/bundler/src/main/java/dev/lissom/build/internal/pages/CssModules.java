package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the class names of {@code .module.css} files the same in the scripts, the style sheets and
 * the server's bundle. esbuild names a class after its file, but it shortens names, and numbers
 * those that clash, for each bundle on its own.
 */
final class CssModules {
  /** esbuild has one switch for the names in CSS and those in scripts. */
  static final String KEEP_NAMES = "--minify-identifiers=false";

  private CssModules() {}

  static List<Path> in(Bundle bundle) {
    return bundle.inputs().stream()
        .filter(file -> file.toString().endsWith(".module.css"))
        .toList();
  }

  static List<Problem> clashes(List<Path> modules, Project project) {
    Map<Path, Path> byName = new HashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (Path module : modules) {
      Path other = byName.putIfAbsent(module.getFileName(), module);
      if (other != null) {
        problems.add(
            Problem.warning(
                    "css_module_name_shared",
                    "`"
                        + project.show(other)
                        + "` has this name too, so a class that both have may get the other's rules",
                    "Rename one of the files.")
                .in(project.show(module)));
      }
    }
    return problems;
  }
}
