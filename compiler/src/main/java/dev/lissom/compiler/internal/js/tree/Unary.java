package dev.lissom.compiler.internal.js.tree;

/** A prefix operator other than {@code ++}, {@code --} and {@code await}. */
public final class Unary extends Expression {
  public final Operator operator;
  public final Expression argument;

  public Unary(int start, int end, Operator operator, Expression argument) {
    super(Kind.UNARY, start, end);
    this.operator = operator;
    this.argument = argument;
  }
}
