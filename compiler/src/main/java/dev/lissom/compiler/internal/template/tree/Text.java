package dev.lissom.compiler.internal.template.tree;

/** Text between tags, or in the value of an attribute. */
public final class Text extends TemplateNode {
  /** As written. */
  public final String raw;

  /** With character references resolved; the same object as {@link #raw} where there are none. */
  public final String data;

  public Text(int start, int end, String raw, String data) {
    super(NodeKind.TEXT, start, end);
    this.raw = raw;
    this.data = data;
  }
}
