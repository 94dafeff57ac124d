package dev.lissom.render;

import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.internal.HostServices;
import dev.lissom.render.internal.engine.EngineFactory;
import dev.lissom.render.internal.engine.GraalEngines;
import java.lang.System.Logger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of slots, each with an engine that is ready or starting. A render has a slot to
 * itself, which is what keeps requests apart.
 */
final class EnginePool {
  private final int size;
  private final Duration waitLimit;
  private final HostServices host;
  private final EngineFactory factory;
  private final Watchdog watchdog;
  private final Semaphore permits;
  private final ExecutorService starter =
      Executors.newSingleThreadExecutor(task -> Watchdog.daemon("lissom-render-starter", task));
  private final AtomicLong replaced = new AtomicLong();

  /** The last one used comes first, so that light traffic keeps one engine hot. Guarded by this. */
  private final Deque<Slot> idle = new ArrayDeque<>();

  private volatile ServerBundle bundle;
  private volatile boolean isClosed;

  EnginePool(
      ServerBundle bundle, int size, Duration timeLimit, Duration waitLimit, HostServices host) {
    this.bundle = bundle;
    this.size = size;
    this.waitLimit = waitLimit;
    this.host = host;
    Optional<EngineFactory> other =
        ServiceLoader.load(EngineFactory.class, EnginePool.class.getClassLoader()).findFirst();
    // A method reference would load GraalJS, which a user of V8 may have excluded.
    factory = other.isPresent() ? other.get() : new GraalEngines();
    watchdog = new Watchdog(timeLimit);
    permits = new Semaphore(size, true);
    try {
      idle.add(started(bundle));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    while (idle.size() < size) {
      idle.add(starting());
    }
  }

  Rendered render(RenderRequest request, String data) {
    // Before the wait, so that a wrong name neither queues nor starts an engine.
    Worker.requireComponents(bundle, request.chain());
    Slot slot = take(request.component());
    boolean isSound = false;
    try {
      Worker worker = slot.worker();
      try {
        return worker.render(request, data);
      } finally {
        isSound = worker.isSound();
      }
    } finally {
      giveBack(slot, isSound);
    }
  }

  private Slot take(String component) {
    requireOpen();
    try {
      if (!permits.tryAcquire(waitLimit.toNanos(), TimeUnit.NANOSECONDS)) {
        throw new RenderException(
            Reason.BUSY,
            "No engine of "
                + size
                + " came free for "
                + component
                + " within "
                + waitLimit.toMillis()
                + " ms. Add engines, or raise the wait limit.",
            null);
      }
    } catch (InterruptedException e) {
      throw Worker.interrupted(e);
    }
    synchronized (this) {
      if (isClosed) {
        permits.release();
        requireOpen();
      }
      return idle.removeFirst();
    }
  }

  private synchronized void giveBack(Slot slot, boolean isSound) {
    if (!isSound) {
      replaced.incrementAndGet();
    }
    if (isClosed || (isSound && slot.bundle == bundle)) {
      idle.addFirst(slot);
    } else {
      starter.execute(slot::close);
      idle.addLast(starting());
    }
    permits.release();
  }

  void replace(ServerBundle next) {
    requireOpen();
    Slot first = started(next);
    synchronized (this) {
      if (isClosed) {
        first.close();
        requireOpen();
      }
      bundle = next;
      int count = idle.size();
      for (Slot old : idle) {
        old.cancel();
        starter.execute(old::close);
      }
      idle.clear();
      // Busy slots get their new engines when they come back.
      if (count == 0) {
        starter.execute(first::close);
      } else {
        idle.add(first);
      }
      while (idle.size() < count) {
        idle.add(starting());
      }
    }
  }

  void close() {
    synchronized (this) {
      if (isClosed) {
        return;
      }
      isClosed = true;
    }
    // Bounded, since the watchdog ends every render.
    permits.acquireUninterruptibly(size);
    idle.forEach(Slot::cancel);
    idle.forEach(slot -> starter.execute(slot::close));
    idle.clear();
    permits.release(size);
    // One thread runs these in order, so no engine is still starting when the factory goes.
    starter.execute(factory::close);
    starter.execute(watchdog::close);
    starter.shutdown();
    try {
      starter.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  ServerBundle bundle() {
    return bundle;
  }

  String engineName() {
    return factory.name();
  }

  int size() {
    return size;
  }

  int busy() {
    return size - permits.availablePermits();
  }

  int waiting() {
    return permits.getQueueLength();
  }

  long replaced() {
    return replaced.get();
  }

  private void requireOpen() {
    if (isClosed) {
      throw new IllegalStateException("The renderer is closed.");
    }
  }

  private Slot started(ServerBundle source) {
    Slot slot = new Slot(source);
    slot.worker();
    return slot;
  }

  private Slot starting() {
    Slot slot = new Slot(bundle);
    starter.execute(slot::start);
    return slot;
  }

  /** Its engine is started by whoever comes first: the background thread or a render. */
  private final class Slot {
    final ServerBundle bundle;
    private volatile boolean isCancelled;
    private @Nullable Worker worker;

    Slot(ServerBundle bundle) {
      this.bundle = bundle;
    }

    synchronized Worker worker() {
      if (worker == null) {
        worker = new Worker(factory, bundle, watchdog, host);
      }
      return worker;
    }

    synchronized void start() {
      try {
        if (!isCancelled) {
          worker();
        }
      } catch (RenderException e) {
        // The render that takes this slot tries again, and reports to its caller.
        System.getLogger("dev.lissom.render").log(Logger.Level.WARNING, e.getMessage(), e);
      }
    }

    void cancel() {
      isCancelled = true;
    }

    synchronized void close() {
      isCancelled = true;
      if (worker != null) {
        worker.close();
      }
    }
  }
}
