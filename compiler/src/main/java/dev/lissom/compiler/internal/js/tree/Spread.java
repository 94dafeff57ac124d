package dev.lissom.compiler.internal.js.tree;

/** {@code ...argument} in a call, an array or an object. */
public final class Spread extends Expression {
  public final Expression argument;

  public Spread(int start, int end, Expression argument) {
    super(Kind.SPREAD, start, end);
    this.argument = argument;
  }
}
