package dev.lissom.engine.internal;

import dev.lissom.engine.internal.spi.Isolate;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops isolates that pass their deadlines. The thread never sleeps longer than the shortest limit
 * that it has seen, so only a still shorter one has to wake it.
 */
final class Watchdog {
  private static final long LEAST_SLEEP_NANOS = 1_000_000;

  private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
  private final Thread thread = daemon("lissom-watchdog", this::patrol);
  private final AtomicLong shortestLimit = new AtomicLong(Long.MAX_VALUE);
  private volatile boolean isClosed;

  Watchdog() {
    thread.start();
  }

  private static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Watches an isolate until {@link Watch#end}. */
  Watch watch(Isolate isolate, Duration limit) {
    long nanos = limit.toNanos();
    Watch watch = new Watch(isolate, System.nanoTime() + nanos);
    watches.add(watch);
    if (nanos < shortestLimit.get()) {
      shortestLimit.accumulateAndGet(nanos, Math::min);
      LockSupport.unpark(thread);
    }
    return watch;
  }

  void close() {
    isClosed = true;
    LockSupport.unpark(thread);
  }

  private void patrol() {
    while (!isClosed) {
      long sleep = Math.max(shortestLimit.get(), LEAST_SLEEP_NANOS);
      for (Watch watch : List.copyOf(watches)) {
        long left = watch.nanosLeft();
        if (left > 0) {
          sleep = Math.min(sleep, left);
        } else if (watches.remove(watch)) {
          // Stopping may block until the script notices, and other isolates must not wait for that.
          daemon("lissom-stopper", watch.isolate::stop).start();
        }
      }
      LockSupport.parkNanos(sleep);
    }
  }

  /** One stretch of work on one isolate. */
  final class Watch {
    private final Isolate isolate;
    private final long deadline;

    private Watch(Isolate isolate, long deadline) {
      this.isolate = isolate;
      this.deadline = deadline;
    }

    long nanosLeft() {
      return deadline - System.nanoTime();
    }

    /** Ends the watch. False if that is too late, and the isolate is being stopped. */
    boolean end() {
      return watches.remove(this);
    }
  }
}
