package dev.lissom.enginev8.internal;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * The thread on which one isolate runs, while its caller waits. V8 cannot tell how much of a
 * caller's stack is left, and would end the process by running over it.
 */
final class IsolateThread {
  /** What scripts may use. */
  static final int SCRIPT_STACK_KILOBYTES = 2048;

  /** The rest is for V8's own code, which checks seldom, and for calls into Java. */
  private static final long STACK_BYTES = 4L * SCRIPT_STACK_KILOBYTES * 1024;

  private static final int RETRY_MILLISECONDS = 10;

  private final ExecutorService thread = Executors.newSingleThreadExecutor(IsolateThread::create);
  private final BlockingQueue<Runnable> forCaller = new LinkedBlockingQueue<>();
  private volatile Future<?> current = CompletableFuture.completedFuture("");
  private volatile boolean isStopped;

  IsolateThread() {
    ExitGuard.add(this);
  }

  private static Thread create(Runnable task) {
    Thread thread = new Thread(null, task, "lissom-v8", STACK_BYTES, false);
    thread.setDaemon(true);
    return thread;
  }

  /** Has the thread do some work that cannot be stopped. */
  <T> T run(Supplier<T> work) {
    return run(work, () -> {});
  }

  /**
   * Has the thread do some work, and meanwhile does what that asks of the caller.
   *
   * @param halt ends the work early, after {@link #stop} or an interrupt
   */
  <T> T run(Supplier<T> work, Runnable halt) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(work, task -> thread.execute(() -> runAndWake(task)));
    current = result;
    boolean isInterrupted = false;
    while (!result.isDone()) {
      try {
        if (isStopped || isInterrupted) {
          // Again and again, since V8 forgets a request that comes just before the script starts.
          halt.run();
        }
        Runnable task =
            isStopped || isInterrupted
                ? forCaller.poll(RETRY_MILLISECONDS, TimeUnit.MILLISECONDS)
                : forCaller.take();
        if (task != null) {
          task.run();
        }
      } catch (InterruptedException e) {
        isInterrupted = true;
      }
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
    return joined(result);
  }

  /** From within {@link #run}'s work: has the caller do some, with its locks and thread locals. */
  <T> T askCaller(Supplier<T> work) {
    return joined(CompletableFuture.supplyAsync(work, forCaller::add));
  }

  /** Waits for the work of this moment. False if it is still going on at that {@code nanoTime}. */
  boolean awaitWork(long deadline) {
    Future<?> work = current;
    try {
      work.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException ignored) {
      // The work's caller hears of a failure.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return work.isDone();
  }

  void stop() {
    isStopped = true;
    wakeCaller();
  }

  boolean isStopped() {
    return isStopped;
  }

  void end() {
    thread.shutdown();
    ExitGuard.remove(this);
  }

  private void wakeCaller() {
    forCaller.add(() -> {});
  }

  private void runAndWake(Runnable task) {
    task.run();
    wakeCaller();
  }

  private static <T> T joined(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException plain ? plain : e;
    }
  }
}
