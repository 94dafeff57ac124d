package dev.lissom.enginev8.internal;

import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.engine.internal.spi.Backend;
import dev.lissom.engine.internal.spi.Isolate;

/** Starts isolates in the process's one V8. */
public final class V8Backend implements Backend {
  @Override
  public String name() {
    return "V8";
  }

  @Override
  public void open() throws ScriptException {
    SharedV8.get();
  }

  @Override
  public Isolate start(Script realmScript, Isolate.Host host) throws ScriptException {
    return new V8Isolate(SharedV8.get(), realmScript, host);
  }

  @Override
  public void close() {
    // V8 cannot be unloaded, and isolates share nothing else.
  }
}
