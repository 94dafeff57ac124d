package dev.lissom.compiler.internal.js.tree;

/**
 * An assignment. The operator is {@link Operator#ASSIGN}, or the infix operator of a compound form:
 * {@link Operator#ADD} for {@code +=}.
 */
public final class Assignment extends Expression {
  public final Operator operator;
  public final Expression target;
  public final Expression value;

  public Assignment(int start, int end, Operator operator, Expression target, Expression value) {
    super(Kind.ASSIGNMENT, start, end);
    this.operator = operator;
    this.target = target;
    this.value = value;
  }
}
