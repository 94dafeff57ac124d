package dev.lissom.compiler.internal.js.tree;

/** {@code await argument}. */
public final class Await extends Expression {
  public final Expression argument;

  public Await(int start, int end, Expression argument) {
    super(Kind.AWAIT, start, end);
    this.argument = argument;
  }
}
