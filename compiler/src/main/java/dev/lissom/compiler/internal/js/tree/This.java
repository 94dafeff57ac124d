package dev.lissom.compiler.internal.js.tree;

/** {@code this}. */
public final class This extends Expression {

  public This(int start, int end) {
    super(Kind.THIS, start, end);
  }
}
