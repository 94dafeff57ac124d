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
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings a folder to a set of files, which are first written in full elsewhere. */
final class OutputFolder {
  private static final String DRAFT = ".lissom-draft-";
  private static final long ABANDONED_MILLIS = 60 * 60 * 1000;
  private static final int ATTEMPTS = 20;

  /** A site that is published by a push keeps its repository here. */
  private static final String KEPT = ".git";

  private final Path target;
  private final Map<String, Path> copies;
  private final Map<String, byte[]> files;

  /** The files go on top of the copies. */
  OutputFolder(Path folder, Map<String, Path> copies, Map<String, byte[]> files)
      throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new FileAlreadyExistsException(folder.toString());
    }
    target = Files.exists(folder) ? folder.toRealPath() : folder;
    this.copies = copies;
    this.files = files;
  }

  /** Leaves nothing else in the folder. */
  void replace() throws IOException {
    Path scratch = scratchIn(requireNonNull(target.getParent()));
    try {
      Path draft = draft(scratch);
      if (Files.exists(target.resolve(KEPT)) || !swap(draft, target, scratch)) {
        moveIn(draft, target, FileTrees.files(target));
      }
    } finally {
      FileTrees.delete(scratch);
    }
  }

  /** Removes only these of the folder's files, which the last build wrote. */
  void update(List<String> written) throws IOException {
    Path real = Files.createDirectories(target).toRealPath();
    Path scratch = scratchIn(real);
    try {
      moveIn(draft(scratch), real, written.stream().map(real::resolve).toList());
    } finally {
      FileTrees.delete(scratch);
    }
  }

  private static Path scratchIn(Path parent) throws IOException {
    deleteAbandoned(parent);
    return Files.createDirectory(parent.resolve(DRAFT + Long.toHexString(System.nanoTime())));
  }

  private Path draft(Path scratch) throws IOException {
    Path draft = scratch.resolve("new");
    for (Map.Entry<String, Path> copy : copies.entrySet()) {
      // Not Files.copy, which would carry a read-only mode over.
      try (OutputStream out = Files.newOutputStream(withFolder(draft.resolve(copy.getKey())))) {
        Files.copy(copy.getValue(), out);
      }
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(withFolder(draft.resolve(file.getKey())), file.getValue());
    }
    return draft;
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

  /** Pages change once all that they need is there, and only then does anything go. */
  private static void moveIn(Path draft, Path target, List<Path> old) throws IOException {
    Set<Path> stale = new HashSet<>(old);
    List<Path> files = FileTrees.files(draft);
    files.sort(Comparator.comparing(EntryPage::isPage));
    for (Path file : files) {
      Path place = target.resolve(draft.relativize(file));
      Files.move(file, withFolder(place), StandardCopyOption.REPLACE_EXISTING);
      stale.remove(place);
    }
    for (Path file : stale) {
      // A file that is reached through a link or through `..` is not ours.
      if (file.startsWith(target)
          && !file.startsWith(target.resolve(KEPT))
          && Files.isRegularFile(file)
          && file.toRealPath().equals(file)) {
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
