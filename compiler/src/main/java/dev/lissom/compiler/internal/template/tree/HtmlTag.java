package dev.lissom.compiler.internal.template.tree;

/** An <code>{&#64;html}</code> tag. */
public final class HtmlTag extends TemplateNode {
  public final Embedded value;

  public HtmlTag(int start, int end, Embedded value) {
    super(NodeKind.HTML_TAG, start, end);
    this.value = value;
  }
}
