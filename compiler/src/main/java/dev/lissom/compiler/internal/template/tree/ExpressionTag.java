package dev.lissom.compiler.internal.template.tree;

/** An expression in braces, in text or in the value of an attribute. */
public final class ExpressionTag extends TemplateNode {
  public final Embedded value;

  public ExpressionTag(int start, int end, Embedded value) {
    super(NodeKind.EXPRESSION_TAG, start, end);
    this.value = value;
  }
}
