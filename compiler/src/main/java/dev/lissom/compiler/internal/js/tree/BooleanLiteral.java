package dev.lissom.compiler.internal.js.tree;

/** {@code true} or {@code false}. */
public final class BooleanLiteral extends Expression {
  public final boolean value;

  public BooleanLiteral(int start, int end, boolean value) {
    super(Kind.BOOLEAN_LITERAL, start, end);
    this.value = value;
  }
}
