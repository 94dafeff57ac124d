package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** An array pattern. */
public final class ArrayPattern extends Expression {
  public final List<Expression> elements;

  public ArrayPattern(int start, int end, List<Expression> elements) {
    super(Kind.ARRAY_PATTERN, start, end);
    this.elements = elements;
  }
}
