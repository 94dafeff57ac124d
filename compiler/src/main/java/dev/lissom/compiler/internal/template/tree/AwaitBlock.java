package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code {#await}} block. */
public final class AwaitBlock extends TemplateNode {
  public final Embedded promise;
  public @Nullable Fragment pending;
  public @Nullable Expression value;
  public @Nullable Fragment fulfilled;
  public @Nullable Expression error;
  public @Nullable Fragment rejected;

  public AwaitBlock(int start, Embedded promise) {
    super(NodeKind.AWAIT_BLOCK, start, start);
    this.promise = promise;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(pending, fulfilled, rejected);
  }
}
