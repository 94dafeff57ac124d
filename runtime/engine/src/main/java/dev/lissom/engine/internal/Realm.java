package dev.lissom.engine.internal;

import dev.lissom.engine.internal.ScriptException.Kind;
import dev.lissom.engine.internal.Watchdog.Watch;
import dev.lissom.engine.internal.spi.Backend;
import dev.lissom.engine.internal.spi.Isolate;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;

/**
 * One set of JavaScript globals, with the web APIs and nothing else of the machine. Only strings
 * cross. Any thread may use it, and threads take turns.
 *
 * <p>This is the Java end of the exchange that {@code realm.js} describes.
 */
public final class Realm implements AutoCloseable {
  private final Isolate isolate;
  private final Watchdog watchdog;
  private final Duration timeLimit;
  private final ReentrantLock turn = new ReentrantLock();
  private final CountDownLatch closing = new CountDownLatch(1);
  private volatile boolean isSound = true;
  private boolean isFreed;

  private Realm(Builder builder) throws ScriptException {
    watchdog = builder.watchdog;
    timeLimit = builder.timeLimit;
    HostServices host = new HostServices(builder.console, Map.copyOf(builder.functions));
    isolate = builder.backend.start(HostServices.script(), host);
  }

  /** Runs a script in the global scope, and the promise jobs that it leaves. */
  public void evaluate(Script script) throws ScriptException {
    within(
        timeLimit,
        watch -> {
          isolate.evaluate(script);
          return "";
        });
  }

  /**
   * Calls a global function such as {@code tool.build}, and awaits its result. The timers that are
   * left when its promise settles never fire.
   *
   * @return a string as it is, {@code undefined} as an empty one, and any other value as JSON
   */
  public String call(String function, String... arguments) throws ScriptException {
    return call(timeLimit, function, arguments);
  }

  /** The same, with a time limit of its own. */
  public String call(Duration limit, String function, String... arguments) throws ScriptException {
    String[] command = new String[arguments.length + 2];
    command[0] = "call";
    command[1] = function;
    System.arraycopy(arguments, 0, command, 2, arguments.length);
    return within(limit, watch -> awaitReply(isolate.call(command), watch));
  }

  /** Whether the realm can take more work. */
  public boolean isSound() {
    return isSound && closing.getCount() > 0;
  }

  /** Frees the realm, and first stops a script that another thread is running. */
  @Override
  public void close() {
    requireOutside();
    closing.countDown();
    if (!turn.tryLock()) {
      isolate.stop();
      turn.lock();
    }
    try {
      if (!isFreed) {
        isFreed = true;
        isolate.close();
      }
    } finally {
      turn.unlock();
    }
  }

  /** Runs the timers until the call has ended. */
  private String awaitReply(String first, Watch watch)
      throws ScriptException, InterruptedException {
    String reply = first;
    while (reply.charAt(0) == 'W') {
      long delay = TimeUnit.MILLISECONDS.toNanos(Long.parseLong(reply.substring(1)));
      boolean isClosing =
          delay > 0 && closing.await(Math.min(delay, watch.nanosLeft()), TimeUnit.NANOSECONDS);
      if (isClosing || watch.nanosLeft() <= 0) {
        throw ScriptException.ofEngine("The script was stopped.", null);
      }
      reply = isolate.call("continue");
    }
    if (reply.charAt(0) == 'S') {
      String fault = "It awaits a promise that nothing is left to settle.";
      throw new ScriptException(Kind.STUCK, fault, "", null);
    }
    if (reply.charAt(0) == 'F') {
      throw ScriptException.ofReply(reply);
    }
    return reply.substring(1);
  }

  private String within(Duration limit, Work work) throws ScriptException {
    requireOutside();
    turn.lock();
    try {
      if (!isSound()) {
        throw ScriptException.ofEngine("The realm is closed, or has failed before.", null);
      }
      return watched(limit, work);
    } finally {
      turn.unlock();
    }
  }

  private String watched(Duration limit, Work work) throws ScriptException {
    Watch watch = watchdog.watch(isolate, limit);
    boolean hasEnded = false;
    try {
      String result = work.run(watch);
      hasEnded = true;
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted(e);
    } catch (ScriptException e) {
      hasEnded = e.kind() == Kind.THROWN;
      if (e.kind() != Kind.ENGINE_FAILED) {
        throw e;
      }
      if (watch.nanosLeft() <= 0) {
        String fault = "It did not finish within " + limit.toMillis() + " ms.";
        throw new ScriptException(Kind.TIMED_OUT, fault, e.scriptStack(), e);
      }
      throw Thread.currentThread().isInterrupted() ? interrupted(e) : e;
    } finally {
      isSound = watch.end() && hasEnded;
    }
  }

  private void requireOutside() {
    if (turn.isHeldByCurrentThread()) {
      throw new IllegalStateException("A host function cannot use the realm that called it.");
    }
  }

  private static ScriptException interrupted(Exception cause) {
    return new ScriptException(Kind.INTERRUPTED, "The script was interrupted.", "", cause);
  }

  private interface Work {
    String run(Watch watch) throws ScriptException, InterruptedException;
  }

  /** The settings of a realm. One builder can start any number. */
  public static final class Builder {
    private final Backend backend;
    private final Watchdog watchdog;
    private final Map<String, HostFunction> functions = new HashMap<>();
    private BiConsumer<Level, String> console = (level, text) -> {};
    private Duration timeLimit = Duration.ofMinutes(1);

    Builder(Backend backend, Watchdog watchdog) {
      this.backend = backend;
      this.watchdog = watchdog;
    }

    /** Lets scripts call {@code lissom.host.NAME(…)}. */
    public Builder function(String name, HostFunction function) {
      functions.put(name, function);
      return this;
    }

    /** Where {@code console} writes. The default is nowhere. */
    public Builder console(BiConsumer<Level, String> console) {
      this.console = console;
      return this;
    }

    /** How long one evaluation or call may take. The default is a minute. */
    public Builder timeLimit(Duration timeLimit) {
      this.timeLimit = timeLimit;
      return this;
    }

    public Realm start() throws ScriptException {
      return new Realm(this);
    }
  }
}
