package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code {#each collection as item, index (key)}} block. */
public final class EachBlock extends TemplateNode {
  public final Embedded collection;
  public final @Nullable Expression item;
  public final @Nullable Identifier index;
  public final @Nullable Embedded key;
  public final Fragment body = new Fragment(this);
  public @Nullable Fragment fallback;

  public EachBlock(
      int start,
      Embedded collection,
      @Nullable Expression item,
      @Nullable Identifier index,
      @Nullable Embedded key) {
    super(NodeKind.EACH_BLOCK, start, start);
    this.collection = collection;
    this.item = item;
    this.index = index;
    this.key = key;
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(body, fallback);
  }
}
