package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** A template string, which has one more piece of text than it has expressions. */
public final class TemplateLiteral extends Expression {
  public final List<Quasi> quasis;
  public final List<Expression> expressions;

  public TemplateLiteral(int start, int end, List<Quasi> quasis, List<Expression> expressions) {
    super(Kind.TEMPLATE_LITERAL, start, end);
    this.quasis = quasis;
    this.expressions = expressions;
  }
}
