package dev.lissom.dev.internal.site;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the files of a folder that may be handed out: none from outside it, and no secrets. */
public final class GuardedFiles {
  private GuardedFiles() {}

  /**
   * The real path of a file that may be served, or null.
   *
   * @param path decoded, with forward slashes and none in front
   */
  public static @Nullable Path find(Path folder, String path) {
    for (String name : path.split("/", -1)) {
      if (!isPlain(name) || isSecret(name)) {
        return null;
      }
    }
    try {
      // The real path sees through links, and through Windows' short names and loose spelling.
      Path realFolder = folder.toRealPath();
      Path file = realFolder.resolve(path).toRealPath();
      if (!file.startsWith(realFolder) || !Files.isRegularFile(file)) {
        return null;
      }
      for (Path name : realFolder.relativize(file)) {
        if (isSecret(name.toString())) {
          return null;
        }
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private static boolean isSecret(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith(".env") || lower.equals(".git") || lower.equals(".npmrc");
  }

  private static boolean isPlain(String name) {
    return !name.isEmpty()
        && !name.equals(".")
        && !name.equals("..")
        && name.indexOf('\\') < 0
        && (File.separatorChar == '/' || name.indexOf(':') < 0);
  }
}
