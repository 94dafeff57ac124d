package dev.lissom.enginev8.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends long scripts when the JVM exits. V8 is torn down with the process, and a script that still
 * runs then turns the exit into a crash. The JVM itself waits for short ones, so renders may go on
 * while a server shuts down gracefully.
 */
final class ExitGuard {
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final Set<IsolateThread> THREADS = new HashSet<>();

  /** Only there while an isolate is, or it would keep an undeployed app's classes. */
  private static @Nullable Thread hook;

  private ExitGuard() {}

  static synchronized void add(IsolateThread thread) {
    THREADS.add(thread);
    if (hook == null) {
      Thread added = new Thread(ExitGuard::endScripts, "lissom-v8-exit");
      try {
        Runtime.getRuntime().addShutdownHook(added);
        hook = added;
      } catch (IllegalStateException ignored) {
        // The JVM is exiting already, and waits for the hook that is calling.
      }
    }
  }

  static synchronized void remove(IsolateThread thread) {
    THREADS.remove(thread);
    if (THREADS.isEmpty() && hook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
        hook = null;
      } catch (IllegalStateException ignored) {
        // The hook has started.
      }
    }
  }

  private static synchronized List<IsolateThread> threads() {
    return List.copyOf(THREADS);
  }

  private static void endScripts() {
    long graceEnd = System.nanoTime() + GRACE_NANOS;
    List<IsolateThread> late = threads().stream().filter(t -> !t.awaitWork(graceEnd)).toList();
    late.forEach(IsolateThread::stop);
    long stopEnd = System.nanoTime() + GRACE_NANOS;
    late.forEach(thread -> thread.awaitWork(stopEnd));
  }
}
