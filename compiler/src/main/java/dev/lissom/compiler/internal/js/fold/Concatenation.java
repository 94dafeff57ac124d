package dev.lissom.compiler.internal.js.fold;

import java.util.ArrayDeque;
import java.util.Deque;

/** Two texts, which are copied into one only when that is read: a long sum stays linear. */
final class Concatenation {
  /** Each a {@link String} or another concatenation, and never empty. */
  private final Object left;

  private final Object right;
  private final int length;

  Concatenation(Object left, Object right) {
    this.left = left;
    this.right = right;
    length = lengthOf(left) + lengthOf(right);
  }

  static int lengthOf(Object text) {
    return text instanceof Concatenation joined ? joined.length : ((String) text).length();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(length);
    Deque<Object> pending = new ArrayDeque<>();
    pending.addFirst(this);
    while (!pending.isEmpty()) {
      Object next = pending.removeFirst();
      if (next instanceof Concatenation joined) {
        pending.addFirst(joined.right);
        pending.addFirst(joined.left);
      } else {
        text.append((String) next);
      }
    }
    return text.toString();
  }
}
