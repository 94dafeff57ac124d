package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.List;

/** An await block with a {@code {:finally}}, whose content is the body. */
public final class FinallyBlock extends ExtensionBlock {
  /** The branches before it. */
  public final AwaitBlock awaited;

  public FinallyBlock(AwaitBlock awaited) {
    super(awaited.start, "await");
    this.awaited = awaited;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(awaited.pending, awaited.fulfilled, awaited.rejected, body);
  }

  @Override
  public List<Expression> inputs() {
    return List.of();
  }

  @Override
  public List<Expression> declared() {
    return List.of();
  }
}
