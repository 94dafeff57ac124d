package dev.lissom.compiler.internal.js.tree;

/** {@code ++} or {@code --}. */
public final class Update extends Expression {
  public final Operator operator;
  public final boolean prefix;
  public final Expression argument;

  public Update(int start, int end, Operator operator, boolean prefix, Expression argument) {
    super(Kind.UPDATE, start, end);
    this.operator = operator;
    this.prefix = prefix;
    this.argument = argument;
  }
}
