package dev.lissom.build.internal.jar;

import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists a project's own files. */
public final class SourceTree {
  private SourceTree() {}

  /** In the order of their paths, without installed packages. */
  public static List<Path> files(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        if (Files.isRegularFile(child)) {
          files.add(child);
        } else if (Files.isDirectory(child) && !child.endsWith("node_modules")) {
          files.addAll(FileTrees.files(child));
        }
      }
    }
    Collections.sort(files);
    return files;
  }
}
