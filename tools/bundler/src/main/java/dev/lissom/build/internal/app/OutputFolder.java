package dev.lissom.build.internal.app;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.files.FileTrees;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces a folder with one that has been written in full beside it. */
final class OutputFolder {
  private static final String DRAFT = ".lissom-draft-";
  private static final long ABANDONED_MILLIS = 60 * 60 * 1000;
  private static final int ATTEMPTS = 20;

  /** A site that is published by a push keeps its repository here. */
  private static final String KEPT = ".git";

  private OutputFolder() {}

  /** The new folder holds a copy of {@code copied}, if that exists, with the files on top. */
  static void replace(Path folder, Path copied, Map<String, byte[]> files) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new FileAlreadyExistsException(folder.toString());
    }
    Path target = Files.exists(folder) ? folder.toRealPath() : folder;
    Path parent = requireNonNull(target.getParent());
    deleteAbandoned(parent);
    Path scratch =
        Files.createDirectory(parent.resolve(DRAFT + Long.toHexString(System.nanoTime())));
    try {
      Path draft = scratch.resolve("new");
      for (Path file : Files.isDirectory(copied) ? FileTrees.files(copied) : List.<Path>of()) {
        Path copy = draft.resolve(copied.relativize(file));
        // Not Files.copy, which would carry a read-only mode over.
        try (OutputStream out = Files.newOutputStream(withFolder(copy))) {
          Files.copy(file, out);
        }
      }
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(withFolder(draft.resolve(file.getKey())), file.getValue());
      }
      if (Files.exists(target.resolve(KEPT)) || !swap(draft, target, scratch)) {
        update(draft, target);
      }
    } finally {
      FileTrees.delete(scratch);
    }
  }

  /** False if the folder cannot be renamed: it is a mount point, or open on Windows. */
  private static boolean swap(Path draft, Path target, Path scratch) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Path old = scratch.resolve("old" + attempt);
      try {
        Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
      } catch (NoSuchFileException e) {
        // This is the first build, or another is between its two renames.
      } catch (FileSystemException e) {
        return false;
      }
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (FileSystemException e) {
        // Most likely another build has just put its own folder there.
        if (attempt == ATTEMPTS) {
          if (Files.exists(old) && !Files.exists(target)) {
            Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
          }
          throw e;
        }
      }
    }
  }

  /** The page changes once all that it needs is there, and only then does anything go. */
  private static void update(Path draft, Path target) throws IOException {
    Set<Path> stale = new HashSet<>(FileTrees.files(target));
    List<Path> files = FileTrees.files(draft);
    Path page = draft.resolve(EntryPage.NAME);
    files.remove(page);
    files.add(page);
    for (Path file : files) {
      Path place = target.resolve(draft.relativize(file));
      Files.move(file, withFolder(place), StandardCopyOption.REPLACE_EXISTING);
      stale.remove(place);
    }
    for (Path file : stale) {
      // A file that is reached through a link is not ours.
      if (!file.startsWith(target.resolve(KEPT)) && file.toRealPath().equals(file)) {
        Files.delete(file);
      }
    }
  }

  /** What a build that was killed has left. */
  private static void deleteAbandoned(Path parent) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent)) {
      for (Path sibling : siblings) {
        long changed =
            String.valueOf(sibling.getFileName()).startsWith(DRAFT)
                ? sibling.toFile().lastModified()
                : 0;
        if (changed > 0 && System.currentTimeMillis() - changed > ABANDONED_MILLIS) {
          FileTrees.delete(sibling);
        }
      }
    }
  }

  private static Path withFolder(Path file) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }
}
