package dev.lissom.compiler.internal.js.tree;

/** An infix operator, the logical ones included. */
public final class Binary extends Expression {
  public final Operator operator;
  public final Expression left;
  public final Expression right;

  public Binary(int start, int end, Operator operator, Expression left, Expression right) {
    super(Kind.BINARY, start, end);
    this.operator = operator;
    this.left = left;
    this.right = right;
  }
}
