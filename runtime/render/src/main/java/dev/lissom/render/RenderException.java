package dev.lissom.render;

import org.jspecify.annotations.Nullable;

/** A render gave no page, or a bundle could not be used. */
public final class RenderException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why. Later releases may add reasons. */
  public enum Reason {
    /** A script threw, or used what the engine lacks. */
    SCRIPT_FAILED,
    /** The render passed its time limit, or awaits what can never arrive. */
    TIMED_OUT,
    /** No engine came free within the wait limit. */
    BUSY,
    /** The calling thread was interrupted. Its interrupt flag is still set. */
    INTERRUPTED,
    /** The bundle has no component of that name. */
    UNKNOWN_COMPONENT,
    /** The props or the context could not be written as a JSON object. */
    BAD_PROPS,
    /** The bundle is damaged, or of a version that this release cannot read. */
    BAD_BUNDLE,
    /** The engine could not start, or ran out of memory. */
    ENGINE_FAILED
  }

  private final Reason reason;
  private final @Nullable String file;
  private final int line;

  RenderException(Reason reason, String message, @Nullable Throwable cause) {
    this(reason, message, cause, null, 0);
  }

  RenderException(
      Reason reason, String message, @Nullable Throwable cause, @Nullable String file, int line) {
    super(message, cause);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }

  /** Why there is no page. */
  public Reason reason() {
    return reason;
  }

  /** The source file at fault, relative to the project, or null if no file is. */
  public @Nullable String file() {
    return file;
  }

  /** The line in {@link #file()}, counted from 1, or 0 if it is unknown. */
  public int line() {
    return line;
  }
}
