package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code {#each collection as item, index (key)}} block. */
public final class EachBlock extends TemplateNode {
  public final Embedded collection;
  public @Nullable Expression item;
  public final @Nullable Identifier index;
  public final @Nullable Embedded key;
  public final Fragment body = new Fragment(this);
  public @Nullable Fragment fallback;

  /** Whether the collection has a {@code length}, and makes each item in {@code at(index)}. */
  public boolean counted;

  /** A function that the client passes the collection through, and that reads no names. */
  public @Nullable Expression collectionCheck;

  /** Whether a {@code bind:group} inside is made from the item or the index. */
  public boolean feedsGroup;

  /** In legacy mode, what changes when an item is changed. */
  public final Set<Binding> sources = new LinkedHashSet<>();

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

  /** A key that is just the index is no key. */
  public boolean isKeyed() {
    return key != null
        && !(index != null
            && key.expression instanceof Identifier name
            && name.name.equals(index.name));
  }

  @Override
  public List<Fragment> fragments() {
    return Fragment.present(body, fallback);
  }

  /** Whether the name is the item's or the index's, or is declared directly in the body. */
  public boolean declares(Binding binding) {
    return binding.declaration == this || binding.scope == body.scope;
  }
}
