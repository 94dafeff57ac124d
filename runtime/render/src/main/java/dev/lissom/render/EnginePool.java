package dev.lissom.render;

import dev.lissom.engine.internal.Engine;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.render.RenderException.Reason;
import java.lang.System.Logger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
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
  private static final Logger LOG = System.getLogger("dev.lissom.render");

  private final int size;
  private final Duration waitLimit;
  private final Worker.Settings settings;
  private final Engine engine;
  private final Semaphore permits;
  private final ExecutorService starter =
      Executors.newSingleThreadExecutor(EnginePool::starterThread);
  private final AtomicLong replaced = new AtomicLong();

  /** The last one used comes first, so that light traffic keeps one engine hot. Guarded by this. */
  private final Deque<Slot> idle = new ArrayDeque<>();

  private volatile ServerBundle bundle;
  private volatile boolean isClosed;

  EnginePool(ServerBundle bundle, int size, Duration waitLimit, Worker.Settings settings) {
    this.bundle = bundle;
    this.size = size;
    this.waitLimit = waitLimit;
    this.settings = settings;
    engine = openEngine();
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

  private static Engine openEngine() {
    try {
      // An app that did not ask for V8 need not be told that it has none.
      return Engine.open(
          line -> LOG.log(Engine.hasV8() ? Logger.Level.WARNING : Logger.Level.DEBUG, line));
    } catch (ScriptException e) {
      throw new RenderException(Reason.ENGINE_FAILED, String.valueOf(e.getMessage()), e);
    }
  }

  private static Thread starterThread(Runnable task) {
    Thread thread = new Thread(task, "lissom-render-starter");
    thread.setDaemon(true);
    return thread;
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
    // Bounded, since the time limit ends every render.
    permits.acquireUninterruptibly(size);
    idle.forEach(Slot::cancel);
    idle.forEach(slot -> starter.execute(slot::close));
    idle.clear();
    permits.release(size);
    // One thread runs these in order, so no worker is still starting when the engine goes.
    starter.execute(engine::close);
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
    return engine.name();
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
        worker = new Worker(engine, bundle, settings);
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
        LOG.log(Logger.Level.WARNING, e.getMessage(), e);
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
