package dev.lissom.build.internal.app;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.project.Project;
import java.nio.file.Path;
import java.util.List;

/**
 * A page or a script that a build starts from.
 *
 * @param source its path from the root
 * @param name the one that a config gives it, or else its file's
 * @param entries the names of its entry points
 */
record Input(String source, String name, List<String> entries) {
  static Input of(Project project, Path file, List<String> entries) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String name = project.app().layout().names().inputs().getOrDefault(file, stem);
    return new Input(project.show(file), name, entries);
  }

  List<Bundle.Entry> entriesIn(Bundle bundle) {
    return entries.stream().map(entry -> requireNonNull(bundle.entries().get(entry))).toList();
  }
}
