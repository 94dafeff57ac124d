package dev.lissom.cli;

/** The command was called in a way that cannot work. The message says how to put it right. */
final class WrongCall extends Exception {
  private static final long serialVersionUID = 1L;

  WrongCall(String message) {
    super(message, null, false, false);
  }
}
