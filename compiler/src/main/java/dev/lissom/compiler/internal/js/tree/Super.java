package dev.lissom.compiler.internal.js.tree;

/** {@code super}. */
public final class Super extends Expression {

  public Super(int start, int end) {
    super(Kind.SUPER, start, end);
  }
}
