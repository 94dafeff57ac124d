package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scope for declarations, which has no spelling of its own. Its content is rendered in place and
 * once, so it belongs to the block around it as far as transitions and animations are concerned.
 */
public final class ScopeBlock extends TemplateNode {
  public final Fragment body = new Fragment(this);

  /** Whether {@code $name} may subscribe to a store in a name that the body declares. */
  public boolean holdsStores;

  /** Those subscriptions, in the order of first use. They end with the block. */
  public final List<Binding> subscriptions = new ArrayList<>(0);

  /** The groups of {@code bind:group} of which each instance of the scope has its own. */
  public final List<String> bindingGroups = new ArrayList<>(0);

  public ScopeBlock(Span place) {
    super(NodeKind.SCOPE_BLOCK, place.start, place.end);
  }

  /** Whether the name, or the store that it subscribes to, is declared directly in the body. */
  public boolean declares(Binding binding) {
    return (binding.store == null ? binding : binding.store).scope == body.scope;
  }

  /** The variable or property that the scope only gives another name, if that is what it does. */
  public @Nullable Expression aliased() {
    return !body.nodes.isEmpty()
            && body.nodes.get(0) instanceof ConstTag tag
            && Patterns.root(tag.value.expression) != null
        ? tag.value.expression
        : null;
  }

  /** The element or block around a node, other than a scope. */
  public static @Nullable TemplateNode ownerOf(TemplateNode node) {
    TemplateNode owner = node.parent();
    while (owner instanceof ScopeBlock) {
      owner = owner.parent();
    }
    return owner;
  }

  /** The nodes of a fragment, with the content of each scope in place of that scope. */
  public static List<TemplateNode> flatten(Fragment fragment) {
    List<TemplateNode> nodes = new ArrayList<>(fragment.nodes.size());
    flatten(fragment, nodes);
    return nodes;
  }

  private static void flatten(Fragment fragment, List<TemplateNode> into) {
    for (TemplateNode node : fragment.nodes) {
      if (node instanceof ScopeBlock scope) {
        flatten(scope.body, into);
      } else {
        into.add(node);
      }
    }
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(body);
  }
}
