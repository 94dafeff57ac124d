package dev.lissom.engine.internal;

import dev.lissom.engine.internal.spi.Backend;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * V8 where it loads, and otherwise GraalJS. The property {@code lissom.engine} or the variable
 * {@code LISSOM_ENGINE} forces either. Any number of threads may start realms on one engine.
 */
public final class Engine implements AutoCloseable {
  /** Which engine to open. */
  public enum Choice {
    /** V8 where it loads, and otherwise GraalJS. */
    AUTO,
    V8,
    GRAALJS;

    /** What the property or the variable says. */
    public static Choice configured() throws ScriptException {
      String value = System.getProperty("lissom.engine", System.getenv("LISSOM_ENGINE"));
      try {
        return value == null || value.isBlank()
            ? AUTO
            : valueOf(value.strip().toUpperCase(Locale.ROOT));
      } catch (IllegalArgumentException e) {
        throw ScriptException.ofEngine(
            "There is no engine named '"
                + value
                + "'. Set LISSOM_ENGINE or lissom.engine to v8, graaljs or auto.",
            e);
      }
    }
  }

  private final Backend backend;
  private final Watchdog watchdog = new Watchdog();

  private Engine(Backend backend) {
    this.backend = backend;
  }

  /** Opens the {@linkplain Choice#configured configured} engine. */
  public static Engine open(Consumer<String> notice) throws ScriptException {
    return open(Choice.configured(), notice);
  }

  /**
   * Opens an engine.
   *
   * @param notice gets one line if GraalJS has to stand in for V8
   */
  public static Engine open(Choice choice, Consumer<String> notice) throws ScriptException {
    if (choice == Choice.GRAALJS) {
      return new Engine(Backends.openGraal(""));
    }
    try {
      return new Engine(Backends.openV8());
    } catch (ScriptException e) {
      String why = "V8 cannot run here: " + e.getMessage();
      if (choice == Choice.V8) {
        throw ScriptException.ofEngine(why, e);
      }
      Backend graal = Backends.openGraal(why + " ");
      notice.accept("JavaScript runs on GraalJS, which is slower. " + why);
      return new Engine(graal);
    }
  }

  /** Whether {@code lissom-engine-v8} is there at all. */
  public static boolean hasV8() {
    return Backends.findV8().isPresent();
  }

  /** {@code "V8"} or {@code "GraalJS"}. */
  public String name() {
    return backend.name();
  }

  /** Starts to set up a realm. */
  public Realm.Builder realm() {
    return new Realm.Builder(backend, watchdog);
  }

  /** Frees what the realms shared. Close those first. */
  @Override
  public void close() {
    watchdog.close();
    backend.close();
  }
}
