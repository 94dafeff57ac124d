package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** {@code a, b}. */
public final class Sequence extends Expression {
  public final List<Expression> expressions;

  public Sequence(int start, int end, List<Expression> expressions) {
    super(Kind.SEQUENCE, start, end);
    this.expressions = expressions;
  }
}
