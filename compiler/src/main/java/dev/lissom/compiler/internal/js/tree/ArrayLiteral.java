package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** {@code [a, ...b]}. */
public final class ArrayLiteral extends Expression {
  public final List<Expression> elements;

  public ArrayLiteral(int start, int end, List<Expression> elements) {
    super(Kind.ARRAY_LITERAL, start, end);
    this.elements = elements;
  }
}
