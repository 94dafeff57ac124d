package dev.lissom.compiler.internal.template.tree;

/** An HTML comment. */
public final class Comment extends TemplateNode {
  /** The text between the delimiters. */
  public final String data;

  public Comment(int start, int end, String data) {
    super(NodeKind.COMMENT, start, end);
    this.data = data;
  }
}
