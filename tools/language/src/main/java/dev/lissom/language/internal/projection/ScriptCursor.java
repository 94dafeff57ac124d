package dev.lissom.language.internal.projection;

/** Copies the instance script from its start to its end, so that a construct can change a part. */
final class ScriptCursor {
  private final Hoisting hoisting;
  private int at;

  ScriptCursor(Hoisting hoisting, int start) {
    this.hoisting = hoisting;
    at = start;
  }

  void copyTo(int offset) {
    if (offset > at) {
      hoisting.copyRest(at, offset);
      at = offset;
    }
  }

  /** Copies up to a stretch, and goes on after it. */
  void skip(int start, int end) {
    copyTo(start);
    at = Math.max(at, end);
  }
}
