package dev.lissom.compiler.internal.template.tree;

import java.util.List;

/** A <code>{&#64;debug}</code> tag. */
public final class DebugTag extends TemplateNode {
  /** Each value with the label that it is logged under. */
  public record Entry(String label, Embedded value) {}

  public final List<Entry> entries;

  public DebugTag(int start, int end, List<Entry> entries) {
    super(NodeKind.DEBUG_TAG, start, end);
    this.entries = entries;
  }
}
