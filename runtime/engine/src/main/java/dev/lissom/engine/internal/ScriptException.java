package dev.lissom.engine.internal;

import org.jspecify.annotations.Nullable;

/** Why a realm has no answer. */
public final class ScriptException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Only after {@link #THROWN} can the realm go on. */
  public enum Kind {
    /** A script threw, or has a syntax error. */
    THROWN,
    TIMED_OUT,
    /** It awaits a promise that nothing is left to settle. */
    STUCK,
    /** The calling thread was interrupted, and still is. */
    INTERRUPTED,
    /** The engine could not start, ran out of memory, or was closed. */
    ENGINE_FAILED
  }

  private final Kind kind;
  private final String scriptStack;

  public ScriptException(
      Kind kind, @Nullable String message, String scriptStack, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
    this.scriptStack = scriptStack;
  }

  /** A failure of the engine at no known place. */
  public static ScriptException ofEngine(@Nullable String message, @Nullable Throwable cause) {
    return new ScriptException(Kind.ENGINE_FAILED, message, "", cause);
  }

  /** What a script threw, from a reply of {@code realm.js} that starts with {@code F}. */
  public static ScriptException ofReply(String reply) {
    int end = reply.lastIndexOf('\0');
    return new ScriptException(
        Kind.THROWN, reply.substring(1, end), reply.substring(end + 1), null);
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Where the script was, as lines of {@code at function (name:line:column)} or {@code at
   * name:line:column}, or empty if that is unknown.
   */
  public String scriptStack() {
    return scriptStack;
  }
}
