package dev.lissom.build.internal.bundle.patterns;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Manifests;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.project.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the files that one module names by pattern: from its folder, the root or an alias. */
public final class FilePatterns {
  /**
   * Where a pattern starts.
   *
   * @param length of the part of the pattern that stands for the folder
   */
  record Start(Path folder, int length) {}

  public final Project project;
  public final Path file;
  public final Path folder;

  public FilePatterns(Project project, Path file) {
    this.project = project;
    this.file = file;
    folder = requireNonNull(file.getParent());
  }

  /** Null for a pattern that starts with a package, a URL or a wildcard. */
  @Nullable Start startOf(String pattern, Path relativeTo) {
    if (pattern.startsWith("./") || pattern.startsWith("../")) {
      return new Start(relativeTo, 0);
    }
    int slash = pattern.indexOf('/');
    Start longest = slash == 0 && !pattern.startsWith("//") ? new Start(project.root(), 1) : null;
    for (Map.Entry<String, String> alias : project.aliases().entrySet()) {
      int length = alias.getKey().length() + 1;
      if (pattern.startsWith(alias.getKey() + "/")
          && (longest == null || length > longest.length)) {
        longest = new Start(folderOf(alias.getValue()), length);
      }
    }
    return longest == null && pattern.startsWith("#") ? ofSubpathImport(pattern) : longest;
  }

  /** The specifier by which the module imports a file. */
  String specifierOf(Path other) {
    return relative(folder, other);
  }

  static String relative(Path folder, Path other) {
    String path = folder.relativize(other).toString().replace(File.separatorChar, '/');
    return path.startsWith("../") ? path : "./" + path;
  }

  /** An alias may lead to a path from the root, as an import may. */
  private Path folderOf(String target) {
    Path named = project.root().resolve(target);
    return Files.exists(named) || !target.startsWith("/")
        ? named
        : project.root().resolve("." + target);
  }

  /** By an entry such as {@code "#lib/*": "./src/lib/*"} in the app's {@code imports}. */
  private @Nullable Start ofSubpathImport(String pattern) {
    Object imports = Manifests.in(project, project.root()).get("imports");
    for (Map.Entry<?, ?> entry : (imports instanceof Map<?, ?> map ? map : Map.of()).entrySet()) {
      String key = String.valueOf(entry.getKey());
      if (key.endsWith("/*")
          && Specifiers.wildPart(key, pattern) != null
          && entry.getValue() instanceof String target
          && target.endsWith("/*")) {
        return new Start(
            project.root().resolve(target.replace("*", "")).normalize(), key.length() - 1);
      }
    }
    return null;
  }
}
