package dev.lissom.compiler.internal.js.tree;

/** A number. Parsed ones are never negative; generated ones may be. */
public final class NumberLiteral extends Expression {
  public final double value;

  public NumberLiteral(int start, int end, double value) {
    super(Kind.NUMBER_LITERAL, start, end);
    this.value = value;
  }
}
