package dev.lissom.compiler.internal.template.tree;

import java.util.List;

/** A {@code {#key}} block. */
public final class KeyBlock extends TemplateNode {
  public final Embedded key;
  public final Fragment body = new Fragment(this);

  public KeyBlock(int start, Embedded key) {
    super(NodeKind.KEY_BLOCK, start, start);
    this.key = key;
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(body);
  }
}
