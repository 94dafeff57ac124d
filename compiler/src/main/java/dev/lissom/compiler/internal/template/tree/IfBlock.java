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

  /** The else-if that follows, unless it must wait for more than the chain's first test does. */
  public @Nullable IfBlock continuation(IfBlock first) {
    return alternate != null
            && alternate.nodes.size() == 1
            && alternate.nodes.get(0) instanceof IfBlock next
            && next.elseIf
            && !next.test.hasAwait
            && first.test.blockers().containsAll(next.test.blockers())
        ? next
        : null;
  }
}
