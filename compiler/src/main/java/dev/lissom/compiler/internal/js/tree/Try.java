package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code try} with a handler, a finalizer or both. */
public final class Try extends Statement {
  public final Block block;
  public final @Nullable Expression param;
  public final @Nullable Block handler;
  public final @Nullable Block finalizer;

  public Try(
      int start,
      int end,
      Block block,
      @Nullable Expression param,
      @Nullable Block handler,
      @Nullable Block finalizer) {
    super(Kind.TRY, start, end);
    this.block = block;
    this.param = param;
    this.handler = handler;
    this.finalizer = finalizer;
  }
}
