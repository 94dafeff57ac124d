package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** {@code new callee(arguments)}. */
public final class New extends Expression {
  public final Expression callee;
  public final List<Expression> arguments;

  public New(int start, int end, Expression callee, List<Expression> arguments) {
    super(Kind.NEW, start, end);
    this.callee = callee;
    this.arguments = arguments;
  }
}
