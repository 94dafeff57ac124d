package dev.lissom.compiler.internal.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a task on a stack with room for the deepest input that {@link Nesting} lets through. */
public final class DeepStack {
  /** Address space only: the system commits a page of it when the stack reaches that page. */
  private static final long BYTES =
      Nesting.MAX_LEVELS * (32L << 10) + Nesting.MAX_LINKS * (4L << 10);

  private DeepStack() {}

  /** Whether a task that failed so should run again here. */
  public static boolean isNeededAfter(@Nullable Throwable failure) {
    // The JVM wraps an overflow that happens while it links a call.
    return failure instanceof Nesting.NeedsDeepStack
        || failure instanceof StackOverflowError
        || (failure instanceof Error && isNeededAfter(failure.getCause()));
  }

  /** Tries the caller's stack first. The task is told whether it has the deep one. */
  public static <T> T callIfNeeded(Function<Boolean, T> task) {
    try {
      return task.apply(false);
    } catch (RuntimeException | Error e) {
      if (!isNeededAfter(e)) {
        throw e;
      }
      return call(() -> task.apply(true));
    }
  }

  /** Gives what the task gives, or throws what it throws. */
  public static <T> T call(Supplier<T> task) {
    List<T> result = new ArrayList<>();
    List<Throwable> failure = new ArrayList<>();
    run(
        () -> {
          try {
            result.add(task.get());
          } catch (RuntimeException | Error e) {
            failure.add(e);
          }
        });
    if (failure.isEmpty()) {
      return result.get(0);
    }
    if (failure.get(0) instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure.get(0);
  }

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
