package dev.lissom.engine.internal.spi;

import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;

/** V8 or GraalJS. V8 is found as a service. */
public interface Backend {
  String name();

  /**
   * Makes the backend ready for its first isolate.
   *
   * @throws ScriptException with one line that says why it cannot run here
   */
  void open() throws ScriptException;

  /** Starts an isolate: calls the script's function with the host, and keeps what that returns. */
  Isolate start(Script realmScript, Isolate.Host host) throws ScriptException;

  /** Frees what the isolates shared, once they are closed. */
  void close();
}
