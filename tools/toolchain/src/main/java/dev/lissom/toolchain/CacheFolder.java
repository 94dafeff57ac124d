package dev.lissom.toolchain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/** Fills a folder under another name and then renames it, so one that exists is always whole. */
final class CacheFolder {
  private static final String PARTIAL = "partial-";
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  interface Contents {
    void writeTo(Path folder) throws IOException;
  }

  private CacheFolder() {}

  static void create(Path folder, Contents contents) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = Files.createDirectories(folder.toAbsolutePath().getParent());
    sweep(parent);
    Path scratch = Files.createTempDirectory(parent, PARTIAL);
    try {
      // A temporary folder is private to its owner; its child has the usual permissions.
      Path partial = Files.createDirectory(scratch.resolve("contents"));
      contents.writeTo(partial);
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      boolean createdByAnother = Files.isDirectory(folder);
      if (!createdByAnother) {
        throw e;
      }
    } finally {
      delete(scratch);
    }
  }

  /** Removes what killed processes left behind. */
  private static void sweep(Path parent) {
    Instant limit = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> partials = Files.newDirectoryStream(parent, PARTIAL + "*")) {
      for (Path partial : partials) {
        if (Files.getLastModifiedTime(partial).toInstant().isBefore(limit)) {
          delete(partial);
        }
      }
    } catch (IOException | UncheckedIOException ignored) {
      // Another process is sweeping too, and leftovers only take up room.
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
