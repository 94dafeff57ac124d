package dev.lissom.compiler.internal.diagnostic;

/** Runs a task on a stack with room for the deepest input that {@link Nesting} lets through. */
public final class DeepStack {
  /** Address space only: the system commits a page of it when the stack reaches that page. */
  private static final long BYTES =
      Nesting.MAX_LEVELS * (32L << 10) + Nesting.MAX_LINKS * (4L << 10);

  private DeepStack() {}

  /** Returns when the task is done. An interrupt is kept for later, as in any other compilation. */
  public static void run(Runnable task) {
    Thread thread = new Thread(null, task, "lissom-deep-stack", BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
