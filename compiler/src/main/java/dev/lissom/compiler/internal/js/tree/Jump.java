package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code break} or {@code continue}. */
public final class Jump extends Statement {
  public final boolean isBreak;
  public final @Nullable String label;

  public Jump(int start, int end, boolean isBreak, @Nullable String label) {
    super(Kind.JUMP, start, end);
    this.isBreak = isBreak;
    this.label = label;
  }
}
