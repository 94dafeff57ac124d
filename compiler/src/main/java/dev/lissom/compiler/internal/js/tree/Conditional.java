package dev.lissom.compiler.internal.js.tree;

/** {@code test ? consequent : alternate}. */
public final class Conditional extends Expression {
  public final Expression test;
  public final Expression consequent;
  public final Expression alternate;

  public Conditional(
      int start, int end, Expression test, Expression consequent, Expression alternate) {
    super(Kind.CONDITIONAL, start, end);
    this.test = test;
    this.consequent = consequent;
    this.alternate = alternate;
  }
}
