package dev.lissom.compiler.internal.js.tree;

/** A big integer, as written but without separators and the final {@code n}. */
public final class BigIntLiteral extends Expression {
  public final String digits;

  public BigIntLiteral(int start, int end, String digits) {
    super(Kind.BIG_INT_LITERAL, start, end);
    this.digits = digits;
  }
}
