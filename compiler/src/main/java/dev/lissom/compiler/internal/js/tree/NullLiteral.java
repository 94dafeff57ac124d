package dev.lissom.compiler.internal.js.tree;

/** {@code null}. */
public final class NullLiteral extends Expression {

  public NullLiteral(int start, int end) {
    super(Kind.NULL_LITERAL, start, end);
  }
}
