package dev.lissom.render;

import dev.lissom.render.internal.engine.Engine;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops engines that pass their deadlines. No deadline is nearer than the time limit when it is
 * set, so the thread can sleep that long, and a render never has to wake it.
 */
final class Watchdog {
  final Duration timeLimit;
  private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
  private final Thread thread = daemon("lissom-render-watchdog", this::patrol);
  private volatile boolean isClosed;

  Watchdog(Duration timeLimit) {
    this.timeLimit = timeLimit;
    thread.start();
  }

  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Watches an engine until {@link Watch#end}. The limit is at least {@link #timeLimit}. */
  Watch watch(Engine engine, Duration limit) {
    Watch watch = new Watch(engine, System.nanoTime() + limit.toNanos());
    watches.add(watch);
    return watch;
  }

  void close() {
    isClosed = true;
    LockSupport.unpark(thread);
  }

  private void patrol() {
    while (!isClosed) {
      long sleep = timeLimit.toNanos();
      for (Watch watch : List.copyOf(watches)) {
        long left = watch.nanosLeft();
        if (left > 0) {
          sleep = Math.min(sleep, left);
        } else if (watches.remove(watch)) {
          // Stopping may block until the script notices, and other engines must not wait for that.
          daemon("lissom-render-stopper", watch.engine::stop).start();
        }
      }
      LockSupport.parkNanos(sleep);
    }
  }

  /** One stretch of work on one engine. */
  final class Watch {
    private final Engine engine;
    private final long deadline;

    private Watch(Engine engine, long deadline) {
      this.engine = engine;
      this.deadline = deadline;
    }

    long nanosLeft() {
      return deadline - System.nanoTime();
    }

    /** Ends the watch. False if that is too late, and the engine is being stopped. */
    boolean end() {
      return watches.remove(this);
    }
  }
}
