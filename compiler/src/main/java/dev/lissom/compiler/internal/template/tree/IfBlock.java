package dev.lissom.compiler.internal.template.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code {#if}} block. An {@code {:else if}} is the only node of the alternate before it. */
public final class IfBlock extends TemplateNode {
  public final Embedded test;
  public final boolean elseIf;
  public final Fragment consequent = new Fragment(this);
  public @Nullable Fragment alternate;

  public IfBlock(int start, Embedded test, boolean elseIf) {
    super(NodeKind.IF_BLOCK, start, start);
    this.test = test;
    this.elseIf = elseIf;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(consequent, alternate);
  }
}
