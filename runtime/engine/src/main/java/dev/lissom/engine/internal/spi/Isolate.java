package dev.lissom.engine.internal.spi;

import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;

/** One set of globals. Any thread may use it, but only one at a time, except to stop it. */
public interface Isolate {
  void evaluate(Script script) throws ScriptException;

  /** Gives {@code realm.js} a command, and returns its reply once no promise job is left. */
  String call(String... command) throws ScriptException;

  /** Ends the running script from another thread. The isolate is good only for closing after it. */
  void stop();

  void close();

  /** The one function through which scripts reach Java. It runs on the isolate's caller. */
  interface Host {
    String ask(String[] request);
  }
}
