package dev.lissom.build.internal.bundle.resolve;

import dev.lissom.build.internal.project.Literals;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.ProblemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks into {@code package.json} files. One that is at fault is esbuild's to report. */
public final class Manifests {
  private static final String NAME = "package.json";

  private Manifests() {}

  /** The fields of a folder's own; none if it has none. */
  public static Map<?, ?> in(Project project, Path folder) {
    Path file = folder.resolve(NAME);
    try {
      return Files.isRegularFile(file) ? Literals.readJson(file, project.show(file)) : Map.of();
    } catch (ProblemException e) {
      return Map.of();
    }
  }

  /** Whether the app was written for a Vite before 8, some of whose rules were different. */
  public static boolean asksForOlderVite(Project project) {
    Map<?, ?> manifest = nearest(project, project.root());
    for (String key : List.of("devDependencies", "dependencies")) {
      if (manifest.get(key) instanceof Map<?, ?> ranges
          && ranges.get("vite") instanceof String range) {
        return range.matches("[\\^~]?[1-7](\\..*)?");
      }
    }
    return false;
  }

  /** The fields of the nearest, in a folder or above it. */
  public static Map<?, ?> nearest(Project project, @Nullable Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.isRegularFile(above.resolve(NAME))) {
        return in(project, above);
      }
    }
    return Map.of();
  }
}
