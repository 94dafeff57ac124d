package dev.lissom.renderv8.internal;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.options.V8Flags;
import com.caoccao.javet.interop.options.V8RuntimeOptions;
import dev.lissom.render.internal.engine.Engine;
import dev.lissom.render.internal.engine.EngineException;
import dev.lissom.render.internal.engine.EngineFactory;
import dev.lissom.render.internal.engine.Script;

/** Starts an isolate for each engine. */
public final class V8Engines implements EngineFactory {
  /**
   * Scripts run on the caller's stack. V8's own limit is all of a usual Java thread's megabyte, so
   * endless recursion would end the process instead of throwing.
   */
  private static final int STACK_KILOBYTES = 400;

  private static final int HEAP_MEGABYTES = 512;

  /** Left alone, the young generation of a busy engine keeps doubling for minutes. */
  private static final int SEMI_SPACE_MEGABYTES = 16;

  static {
    // The flags hold for the whole process, and only until its first isolate.
    V8Flags flags = V8RuntimeOptions.V8_FLAGS;
    if (!flags.isSealed()) {
      String own = flags.getCustomFlags() == null ? "" : " " + flags.getCustomFlags();
      flags.setCustomFlags(
          "--stack-size="
              + STACK_KILOBYTES
              + " --max-semi-space-size="
              + SEMI_SPACE_MEGABYTES
              + own);
      // Sloppy libraries must run as they do on the other engines.
      flags.setUseStrict(false);
      if (flags.getMaxOldSpaceSize() == 0) {
        flags.setMaxOldSpaceSize(HEAP_MEGABYTES);
      }
    }
  }

  @Override
  public String name() {
    return "V8";
  }

  @Override
  public Engine start(Script hostScript, Engine.Host host) throws EngineException {
    V8Host v8 = V8Host.getV8Instance();
    if (!v8.isLibraryLoaded()) {
      throw new EngineException(
          "Its native library did not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ". Add Javet's V8 artifact for this platform, or remove lissom-render-v8.",
          "",
          v8.getLastException());
    }
    try {
      return new V8Engine(v8.createV8Runtime(), hostScript, host);
    } catch (JavetException e) {
      throw new EngineException(e.getMessage(), "", e);
    }
  }

  @Override
  public void close() {
    // Isolates share nothing.
  }
}
