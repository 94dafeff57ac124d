package dev.lissom.compiler.internal.template.tree;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of sibling nodes: the markup of a file, an element or a branch of a block. */
public final class Fragment {
  /** Absent for the markup of the file. */
  public final @Nullable TemplateNode owner;

  public final List<TemplateNode> nodes = new ArrayList<>(4);

  /** The scope of the nodes, except those that fill a named slot. */
  public @Nullable Scope scope;

  /** Whether anything inside needs code, beyond being cloned from a template. */
  public boolean dynamic;

  /** The name of the promises of this fragment's asynchronous declarations, if it has any. */
  public @Nullable String promises;

  public Fragment(@Nullable TemplateNode owner) {
    this.owner = owner;
  }

  /** Whether this is the {@code {:else}} of a loop, which the loop moves by its nodes. */
  public boolean isLoopFallback() {
    return owner instanceof EachBlock loop && loop.fallback == this;
  }

  public void add(TemplateNode node) {
    nodes.add(claim(node));
  }

  /** Puts a node in the place of another. */
  public void set(int index, TemplateNode node) {
    nodes.set(index, claim(node));
  }

  private TemplateNode claim(TemplateNode node) {
    // Skipping the links between keeps a walk to the root short, however long the chain is.
    boolean isLaterLink = owner != null && isElseIf(owner) && isElseIf(node);
    node.parent = isLaterLink ? requireNonNull(owner).parent : owner;
    node.container = this;
    return node;
  }

  /** Takes over the nodes of a fragment that is being replaced. */
  public Fragment adopt(Fragment other) {
    for (TemplateNode node : other.nodes) {
      add(node);
    }
    return this;
  }

  static List<Fragment> present(@Nullable Fragment... fragments) {
    List<Fragment> present = new ArrayList<>(fragments.length);
    for (Fragment fragment : fragments) {
      if (fragment != null) {
        present.add(fragment);
      }
    }
    return present;
  }

  private static boolean isElseIf(TemplateNode node) {
    return node instanceof IfBlock block && block.elseIf;
  }
}
