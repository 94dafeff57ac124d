package dev.lissom.compiler.internal.js.tree;

/** {@code throw}. */
public final class Throw extends Statement {
  public final Expression argument;

  public Throw(int start, int end, Expression argument) {
    super(Kind.THROW, start, end);
    this.argument = argument;
  }
}
