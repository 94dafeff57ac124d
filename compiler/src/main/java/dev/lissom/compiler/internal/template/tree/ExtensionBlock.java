package dev.lissom.compiler.internal.template.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that Svelte does not have. Lowering replaces each, so no later phase meets one. */
public abstract sealed class ExtensionBlock extends TemplateNode
    permits FinallyBlock, ForBlock, RangeBlock, WithBlock {
  /** The word in its closing tag. */
  public final String keyword;

  public final Fragment body = new Fragment(this);

  /** The {@code {:else}} of a loop. */
  public @Nullable Fragment fallback;

  ExtensionBlock(int start, String keyword) {
    super(NodeKind.EXTENSION_BLOCK, start, start);
    this.keyword = keyword;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(body, fallback);
  }
}
