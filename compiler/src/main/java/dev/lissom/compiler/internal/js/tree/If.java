package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code if}, with or without {@code else}. */
public final class If extends Statement {
  public final Expression test;
  public final Statement consequent;
  public final @Nullable Statement alternate;

  public If(
      int start, int end, Expression test, Statement consequent, @Nullable Statement alternate) {
    super(Kind.IF, start, end);
    this.test = test;
    this.consequent = consequent;
    this.alternate = alternate;
  }
}
