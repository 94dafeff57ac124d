package dev.lissom.render.internal.engine;

/** Starts the engines of one renderer. A service that is on the class path replaces GraalJS. */
public interface EngineFactory {
  String name();

  /** Starts an engine: calls the script's function with the host, and keeps what that returns. */
  Engine start(Script hostScript, Engine.Host host) throws EngineException;

  /** Frees what the engines shared, once they are closed. */
  void close();
}
