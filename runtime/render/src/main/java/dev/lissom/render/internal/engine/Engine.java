package dev.lissom.render.internal.engine;

/** One JavaScript realm. Any thread may use it, but only one at a time, except to stop it. */
public interface Engine {
  /** Evaluates a bundle, and gives its function to the host script's {@code install} command. */
  void install(Script bundle) throws EngineException;

  /** Gives the host script a command, and returns its reply once no promise job is left. */
  String call(String... command) throws EngineException;

  /** Ends the running script from another thread. The engine is good only for closing after it. */
  void stop();

  void close();

  /** The one function through which the host script reaches Java. */
  interface Host {
    String ask(String service, String kind, String text);
  }
}
