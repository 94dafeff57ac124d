package dev.lissom.cli;

import java.util.ArrayList;
import java.util.List;

/** Runs one task on several threads at once. */
final class Workers {
  /** More threads than this only cost memory. */
  static final int MAX_THREADS = 1024;

  private Workers() {}

  static int defaultCount() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }

  /** Returns when every thread has finished. The calling thread is one of them. */
  static void run(int count, Runnable task) throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      Thread thread = new Thread(task, "lissom-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    task.run();
    for (Thread thread : threads) {
      thread.join();
    }
  }
}
