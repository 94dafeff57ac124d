package dev.lissom.dev.internal.http;

import java.io.IOException;

/** A server cannot listen where it was told to. The message says what to do about it. */
public final class ListenException extends IOException {
  private static final long serialVersionUID = 1L;

  ListenException(String message, Throwable cause) {
    super(message, cause);
  }
}
