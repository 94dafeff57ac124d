package dev.lissom.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one task on several threads at once. */
final class Workers implements Thread.UncaughtExceptionHandler {
  /** More threads than this only cost memory. */
  static final int MAX_THREADS = 1024;

  private volatile @Nullable Throwable failure;

  private Workers() {}

  static int defaultCount() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }

  /**
   * Returns when every thread has finished; the calling thread is one of them. If one dies, this
   * throws, so that lost work never passes for success.
   */
  static void run(int count, Runnable task) throws InterruptedException {
    Workers workers = new Workers();
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      Thread thread = new Thread(task, "lissom-worker-" + i);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler(workers);
      thread.start();
      threads.add(thread);
    }
    task.run();
    for (Thread thread : threads) {
      thread.join();
    }
    Throwable lost = workers.failure;
    if (lost instanceof OutOfMemoryError error) {
      throw error;
    }
    if (lost != null) {
      throw new IllegalStateException(lost);
    }
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    failure = thrown;
  }
}
