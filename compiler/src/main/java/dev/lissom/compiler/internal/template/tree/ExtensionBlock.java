package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that Svelte does not have. Lowering replaces each, so no later phase meets one. */
public abstract sealed class ExtensionBlock extends TemplateNode
    permits FinallyBlock, ForBlock, RangeBlock, SwitchBlock, WithBlock {
  /** The word in its closing tag. */
  public final String keyword;

  public final Fragment body = new Fragment(this);

  /** The {@code {:else}} of a loop, or the {@code {:default}} of a switch. */
  public @Nullable Fragment fallback;

  ExtensionBlock(int start, String keyword) {
    super(NodeKind.EXTENSION_BLOCK, start, start);
    this.keyword = keyword;
  }

  /** The expressions of its opening tag that cannot see its names. */
  public abstract List<Expression> inputs();

  /** The patterns that declare names for its body. */
  public abstract List<Expression> declared();

  /** The key of a loop, which sees those names. */
  public @Nullable Embedded key() {
    return null;
  }

  static List<Expression> written(@Nullable Expression... parts) {
    List<Expression> written = new ArrayList<>(parts.length);
    for (Expression part : parts) {
      if (part != null) {
        written.add(part);
      }
    }
    return written;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(body, fallback);
  }
}
