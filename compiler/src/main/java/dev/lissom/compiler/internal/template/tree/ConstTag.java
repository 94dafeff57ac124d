package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;

/** A <code>{&#64;const target = value}</code> tag. */
public final class ConstTag extends TemplateNode {
  public final Expression target;
  public final Embedded value;

  public ConstTag(int start, int end, Expression target, Embedded value) {
    super(NodeKind.CONST_TAG, start, end);
    this.target = target;
    this.value = value;
  }
}
