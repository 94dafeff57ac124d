package dev.lissom.dev.internal.watch;

import static java.util.Objects.requireNonNull;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches a folder, and reports each save once, as soon as it looks complete. */
public final class Watcher implements AutoCloseable {
  /** The events of one save come within this many milliseconds of each other. */
  private static final int QUIET_MILLIS = 3;

  /** How long a file may be missing or empty in the middle of a save. */
  private static final int GRACE_MILLIS = 100;

  /** A file that is written without pause must not hold the others back for longer. */
  private static final int LONGEST_WAIT_MILLIS = 250;

  private static final Set<String> OUTPUT_FOLDERS = Set.of("dist", "target", "build");

  private final Path root;
  private final Consumer<Changes> listener;
  private final BlockingQueue<DirectoryChangeEvent> events = new LinkedBlockingQueue<>();
  private final DirectoryWatcher tree;
  private final Thread reporter;

  private Set<Path> furtherFolders = Set.of();
  private @Nullable DirectoryWatcher further;
  private volatile boolean isClosed;

  /** Starts to watch. The listener is called on one thread, which it may keep busy. */
  public Watcher(Path root, Consumer<Changes> listener) throws IOException {
    this.root = root;
    this.listener = listener;
    tree = start(List.of(root), this::visitTree);
    reporter = daemon(this::report, "lissom-updates");
    reporter.start();
  }

  /** Also watches those of these files that lie outside the root or in a folder that is skipped. */
  public synchronized void cover(Collection<Path> files) throws IOException {
    Set<Path> folders = new HashSet<>();
    for (Path file : files) {
      folders.add(requireNonNull(file.getParent()));
    }
    folders.removeIf(folder -> isInTree(folder) || !Files.isDirectory(folder));
    if (isClosed || furtherFolders.containsAll(folders)) {
      return;
    }
    DirectoryWatcher previous = further;
    further = start(List.copyOf(folders), (folder, onFolder, onFile) -> onFolder.call(folder));
    furtherFolders = folders;
    if (previous != null) {
      previous.close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    isClosed = true;
    reporter.interrupt();
    tree.close();
    if (further != null) {
      further.close();
    }
  }

  private DirectoryWatcher start(List<Path> folders, FileTreeVisitor visitor) throws IOException {
    // Hashing would read every file at the start, and each again before its event.
    DirectoryWatcher watcher =
        DirectoryWatcher.builder()
            .paths(folders)
            .fileHashing(false)
            .fileTreeVisitor(visitor)
            .listener(events::add)
            .build();
    // The folders are registered before this returns.
    CompletableFuture<Void> watching =
        watcher.watchAsync(task -> daemon(task, "lissom-watcher").start());
    if (watching.isCompletedExceptionally()) {
      watcher.close();
      throw new IOException(
          "Cannot watch "
              + folders.get(0)
              + ": "
              + watching.handle((done, failure) -> failure.getMessage()).join()
              + ". On Linux, raise fs.inotify.max_user_watches.");
    }
    return watcher;
  }

  private void visitTree(
      Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
      throws IOException {
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts)
              throws IOException {
            if (!isInTree(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            onFolder.call(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes facts)
              throws IOException {
            onFile.call(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // What cannot be read, or has just gone, holds no source.
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private boolean isInTree(Path folder) {
    if (!folder.startsWith(root)) {
      return false;
    }
    Path below = root.relativize(folder);
    for (Path name : below) {
      if (name.toString().startsWith(".") || name.toString().equals("node_modules")) {
        return false;
      }
    }
    return !OUTPUT_FOLDERS.contains(below.getName(0).toString());
  }

  private void report() {
    try {
      while (!isClosed) {
        Changes changes = collect();
        if (changes.isIncomplete() || !changes.paths().isEmpty()) {
          listener.accept(changes);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Changes collect() throws InterruptedException {
    Set<Path> paths = new LinkedHashSet<>();
    boolean isIncomplete = false;
    DirectoryChangeEvent event = events.take();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_WAIT_MILLIS);
    while (event != null) {
      if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
        isIncomplete = true;
      } else if (isWatched(event.path())) {
        paths.add(event.path());
      }
      if (System.nanoTime() - deadline > 0) {
        break;
      }
      event = events.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
      if (event == null && !looksComplete(paths)) {
        event = events.poll(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      }
    }
    return new Changes(paths, isIncomplete);
  }

  /** macOS and Windows report the whole tree, whatever was registered. */
  private synchronized boolean isWatched(Path path) {
    Path folder = path.getParent();
    return folder != null && (furtherFolders.contains(folder) || isInTree(folder));
  }

  /**
   * An editor empties a file before it writes it, or moves it away before it puts the new one in
   * its place. Its own temporary files end up missing, and are not waited for.
   */
  private static boolean looksComplete(Set<Path> paths) {
    boolean isAnyWritten = false;
    boolean isAnyMissing = false;
    for (Path path : paths) {
      if (isTemporary(path.getFileName().toString())) {
        continue;
      }
      File file = path.toFile();
      if (!file.exists()) {
        isAnyMissing = true;
      } else if (file.isFile() && file.length() == 0) {
        return false;
      } else {
        isAnyWritten = true;
      }
    }
    return isAnyWritten || !isAnyMissing;
  }

  private static boolean isTemporary(String name) {
    return name.startsWith(".")
        || name.endsWith("~")
        || name.endsWith("___")
        || name.endsWith(".tmp")
        || name.endsWith(".bak");
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
