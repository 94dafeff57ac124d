package dev.lissom.cli;

import dev.lissom.build.internal.TypeSetup;
import dev.lissom.dev.internal.watch.Changes;
import dev.lissom.dev.internal.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;

/** Tells a command when a file of its projects has changed, until it is closed. */
final class Watching implements AutoCloseable {
  /** Other files, such as a log of this very command, change nothing that is checked. */
  private static final Pattern CHECKED =
      Pattern.compile("(?s).*\\.(svelte|[cm]?[jt]sx?|json|s[ac]ss|less|css)");

  private final List<Watcher> watchers = new ArrayList<>();
  private final BlockingQueue<Boolean> changes = new LinkedBlockingQueue<>(1);

  void add(Path folder) throws IOException {
    Watcher watcher = new Watcher(folder, this::note);
    watchers.add(watcher);
    watcher.cover(List.of(TypeSetup.javaDeclarationsIn(folder)));
  }

  /** Returns at once if there was a change since it last returned. */
  void awaitChange() throws InterruptedException {
    changes.take();
  }

  @Override
  public void close() throws IOException {
    for (Watcher watcher : watchers) {
      watcher.close();
    }
  }

  private void note(Changes changed) {
    if (changed.isIncomplete() || changed.paths().stream().anyMatch(Watching::matters)) {
      changes.offer(true);
    }
  }

  /** What is no longer a file may have been a folder of sources. */
  private static boolean matters(Path path) {
    return CHECKED.matcher(path.toString()).matches() || !Files.isRegularFile(path);
  }
}
