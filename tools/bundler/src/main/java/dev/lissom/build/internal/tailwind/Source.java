package dev.lissom.build.internal.tailwind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that an {@code @source} names, or with {@code not} leaves out. */
public final class Source {
  /** The file or folder that the pattern names before its first wildcard. */
  final Path start;

  /** Null if it takes whatever in there looks like a source. */
  final @Nullable PathPattern pattern;

  /** How many folders down the pattern can reach. */
  final int depth;

  final boolean isExcluded;

  /** Takes a glob, which starts from the folder. */
  public Source(Path folder, String glob, boolean isExcluded) {
    List<String> names = List.of(glob.split("/", -1));
    int literal = 0;
    while (literal < names.size() && PathPattern.isLiteral(names.get(literal))) {
      literal++;
    }
    String rest = String.join("/", names.subList(literal, names.size()));
    start = real(folder.resolve(String.join("/", names.subList(0, literal))).normalize());
    boolean isAll = rest.isEmpty() || rest.equals("**/*") || rest.equals("**");
    pattern = isAll ? null : new PathPattern(start, rest);
    depth = isAll || rest.contains("**") ? Integer.MAX_VALUE : names.size() - literal;
    this.isExcluded = isExcluded;
  }

  /** Whether it names the path, or a folder that holds it. */
  boolean covers(Path path) {
    for (Path at = path; at != null && at.startsWith(start); at = at.getParent()) {
      if (pattern == null || pattern.matches(at)) {
        return true;
      }
    }
    return false;
  }

  /** A package is often a link, and the watcher reports real paths. */
  private static Path real(Path path) {
    try {
      return Files.exists(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      return path;
    }
  }
}
