package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** The three-part {@code for}. Its start is a declaration or an expression. */
public final class For extends Statement {
  public final @Nullable Node init;
  public final @Nullable Expression test;
  public final @Nullable Expression update;
  public final Statement body;

  public For(
      int start,
      int end,
      @Nullable Node init,
      @Nullable Expression test,
      @Nullable Expression update,
      Statement body) {
    super(Kind.FOR, start, end);
    this.init = init;
    this.test = test;
    this.update = update;
    this.body = body;
  }
}
