package dev.lissom.compiler.internal.js.tree;

/** An expression that stands as a statement. */
public final class ExpressionStatement extends Statement {
  public final Expression expression;

  public ExpressionStatement(int start, int end, Expression expression) {
    super(Kind.EXPRESSION_STATEMENT, start, end);
    this.expression = expression;
  }
}
