package dev.lissom.compiler.internal.js.tree;

/** Marks where the short circuit of an optional chain ends. */
public final class Chain extends Expression {
  public final Expression expression;

  public Chain(int start, int end, Expression expression) {
    super(Kind.CHAIN, start, end);
    this.expression = expression;
  }
}
