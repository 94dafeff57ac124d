package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code return}. */
public final class Return extends Statement {
  public final @Nullable Expression argument;

  public Return(int start, int end, @Nullable Expression argument) {
    super(Kind.RETURN, start, end);
    this.argument = argument;
  }
}
