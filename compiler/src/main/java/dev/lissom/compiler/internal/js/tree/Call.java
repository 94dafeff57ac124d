package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** A call; an optional one is written {@code callee?.()}. */
public final class Call extends Expression {
  public final Expression callee;
  public final List<Expression> arguments;
  public final boolean optional;

  public Call(int start, int end, Expression callee, List<Expression> arguments, boolean optional) {
    super(Kind.CALL, start, end);
    this.callee = callee;
    this.arguments = arguments;
    this.optional = optional;
  }
}
