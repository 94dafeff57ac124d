package dev.lissom.render;

import dev.lissom.render.RenderException.Reason;
import dev.lissom.render.Watchdog.Watch;
import dev.lissom.render.internal.HostServices;
import dev.lissom.render.internal.ScriptHashes;
import dev.lissom.render.internal.engine.Engine;
import dev.lissom.render.internal.engine.EngineException;
import dev.lissom.render.internal.engine.EngineFactory;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * One engine with a bundle loaded, used by one thread at a time. This is the Java end of the
 * exchange that {@code host.js} describes.
 */
final class Worker {
  /** Loading a large library into a cold engine takes far longer than any render should. */
  private static final Duration LEAST_LOAD_LIMIT = Duration.ofSeconds(60);

  private static final int NAMES_LISTED = 20;

  private final ServerBundle bundle;
  private final Watchdog watchdog;
  private final Duration loadLimit;
  private final Engine engine;
  private final Set<String> loaded = new HashSet<>();
  private boolean isSound = true;

  Worker(EngineFactory factory, ServerBundle bundle, Watchdog watchdog, HostServices host) {
    this.bundle = bundle;
    this.watchdog = watchdog;
    loadLimit = Collections.max(List.of(watchdog.timeLimit, LEAST_LOAD_LIMIT));
    try {
      engine = factory.start(HostServices.script(), host);
    } catch (EngineException e) {
      throw new RenderException(
          Reason.ENGINE_FAILED, factory.name() + " cannot start: " + e.getMessage(), e);
    }
    Watch watch = watchdog.watch(engine, loadLimit);
    try {
      engine.install(bundle.script());
    } catch (EngineException e) {
      engine.close();
      throw Failures.ofLoading(bundle, factory.name(), e);
    } finally {
      watch.end();
    }
  }

  static void requireComponents(ServerBundle bundle, List<String> names) {
    for (String name : names) {
      if (bundle.fileOf(name) == null) {
        List<String> known = bundle.components().stream().limit(NAMES_LISTED).toList();
        throw new RenderException(
            Reason.UNKNOWN_COMPONENT,
            "The server bundle has no component named '"
                + name
                + "'. It has "
                + (known.isEmpty() ? "none" : String.join(", ", known))
                + (bundle.components().size() > NAMES_LISTED ? " and more." : "."),
            null);
      }
    }
  }

  static RenderException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new RenderException(Reason.INTERRUPTED, "The render was interrupted.", cause);
  }

  Rendered render(RenderRequest request, String data) {
    List<String> chain = request.chain();
    requireComponents(bundle, chain);
    for (String name : chain) {
      if (!loaded.contains(name)) {
        run(name, loadLimit, "load", name);
        loaded.add(name);
      }
    }
    String names = String.join("\n", chain);
    String reply =
        run(request.component(), watchdog.timeLimit, "render", names, data, request.nonce());
    int headStart = reply.indexOf('\n') + 1;
    int headEnd = headStart + Integer.parseInt(reply, 1, headStart - 1, 10);
    String head = reply.substring(headStart, headEnd);
    return new Rendered(head, reply.substring(headEnd), data, ScriptHashes.of(head));
  }

  /** Whether the engine can take another render. */
  boolean isSound() {
    return isSound;
  }

  void close() {
    engine.close();
  }

  /** Gives a command, and runs the engine's timers until it is done. */
  private String run(String component, Duration limit, String... command) {
    isSound = false;
    Watch watch = watchdog.watch(engine, limit);
    boolean hasEnded = false;
    try {
      String reply = engine.call(command);
      while (reply.charAt(0) == 'W') {
        long delay = TimeUnit.MILLISECONDS.toNanos(Long.parseLong(reply.substring(1)));
        TimeUnit.NANOSECONDS.sleep(Math.min(delay, watch.nanosLeft()));
        if (watch.nanosLeft() <= 0) {
          throw timedOut(component, limit, "");
        }
        reply = engine.call("continue");
      }
      if (reply.charAt(0) == 'S') {
        String fault = "It awaits a promise that nothing is left to settle.";
        throw Failures.of(Reason.TIMED_OUT, bundle, component, fault, "");
      }
      hasEnded = true;
      if (reply.charAt(0) == 'F') {
        int stackStart = reply.lastIndexOf('\0');
        String fault = reply.substring(1, stackStart);
        throw Failures.of(
            Reason.SCRIPT_FAILED, bundle, component, fault, reply.substring(stackStart + 1));
      }
      return reply;
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (EngineException e) {
      if (watch.nanosLeft() <= 0) {
        throw timedOut(component, limit, e.scriptStack());
      }
      if (Thread.currentThread().isInterrupted()) {
        throw interrupted(new InterruptedException(e.getMessage()));
      }
      String fault = "The engine failed: " + e.getMessage();
      throw Failures.of(Reason.ENGINE_FAILED, bundle, component, fault, e.scriptStack());
    } finally {
      isSound = watch.end() && hasEnded;
    }
  }

  private RenderException timedOut(String component, Duration limit, String stack) {
    String fault =
        "It did not finish within "
            + limit.toMillis()
            + " ms. Look for an endless loop, or raise the time limit.";
    return Failures.of(Reason.TIMED_OUT, bundle, component, fault, stack);
  }
}
