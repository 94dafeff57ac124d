package dev.lissom.render.internal.engine;

import org.jspecify.annotations.Nullable;

/** An engine was stopped, or failed in a way that its scripts could not catch. */
public final class EngineException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String scriptStack;

  public EngineException(@Nullable String message, String scriptStack, Throwable cause) {
    super(message, cause);
    this.scriptStack = scriptStack;
  }

  /** Where the script was, in V8's format, or empty if that is unknown. */
  public String scriptStack() {
    return scriptStack;
  }
}
