package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;

/** A JavaScript expression in the markup, with what the analysis learns about it. */
public final class Embedded extends Traits {
  /** Only lowering replaces it. */
  public Expression expression;

  public Embedded(Expression expression) {
    this.expression = expression;
  }
}
