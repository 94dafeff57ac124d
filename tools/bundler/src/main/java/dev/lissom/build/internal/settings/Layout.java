package dev.lissom.build.internal.settings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an app's files are. A folder is absolute, or else it starts from the root.
 *
 * @param root holds the pages; null for the folder that the command names
 * @param input pages, and scripts for a back end that writes its own
 * @param emptiesOutDir whether a build may replace all of {@code dist}
 */
public record Layout(
    @Nullable Path root,
    Path outDir,
    Path publicDir,
    Path envDir,
    List<Path> input,
    boolean emptiesOutDir,
    boolean copiesPublicDir,
    FileNames names) {
  public static final String INDEX = "index.html";

  /** Stands for a folder that is turned off: nothing is ever there. */
  static final Path NOWHERE = Path.of(".lissom", "nowhere");

  public static final Layout USUAL =
      new Layout(
          null,
          Path.of("dist"),
          Path.of("public"),
          Path.of(""),
          List.of(Path.of(INDEX)),
          true,
          true,
          FileNames.USUAL);

  public Layout withOutDir(Path other) {
    return new Layout(root, other, publicDir, envDir, input, emptiesOutDir, copiesPublicDir, names);
  }
}
