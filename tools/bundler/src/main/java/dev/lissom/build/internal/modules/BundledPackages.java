package dev.lissom.build.internal.modules;

import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The runtime and some packages, in files that are named by content. After an error it is empty.
 *
 * @param entries by the file that a module imports
 * @param files by their paths below the base
 */
public record BundledPackages(
    Map<Path, Entry> entries, Map<String, byte[]> files, List<Problem> errors) {
  /** The paths of one import's script, and of its styles if it has any. */
  public record Entry(String script, @Nullable String css) {}
}
