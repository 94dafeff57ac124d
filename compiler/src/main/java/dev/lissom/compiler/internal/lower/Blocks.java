package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;

/** Finds the extensions among the nodes of the markup, and hands each to the class for its kind. */
final class Blocks {
  private final Unit unit;
  private final Target target;
  private final Root root;
  private final Additions additions;

  private Blocks(Unit unit, Target target, Root root, Additions additions) {
    this.unit = unit;
    this.target = target;
    this.root = root;
    this.additions = additions;
  }

  static void lower(Unit unit, Target target, Root root, Additions additions) {
    for (Expression collection : root.extensions.dottedCollections) {
      new LoopMistakes(unit.source(), root).checkDots(collection);
    }
    if (root.extensions.hasNodes) {
      new Blocks(unit, target, root, additions).lower(root.markup);
    }
  }

  private void lower(Fragment fragment) {
    for (int i = 0; i < fragment.nodes.size(); i++) {
      TemplateNode node = fragment.nodes.get(i);
      for (Fragment inner : node.fragments()) {
        lower(inner);
      }
      fragment.set(i, plain(node));
    }
  }

  private TemplateNode plain(TemplateNode node) {
    if (node instanceof ForBlock block) {
      boolean isUnknown = new LoopMistakes(unit.source(), root).check(block);
      boolean watches = isUnknown && target.dev() && !target.server();
      return ForLoops.lower(root, additions, block, watches ? unit.source() : null);
    } else if (node instanceof RangeBlock block) {
      new LoopMistakes(unit.source(), root).check(block);
      return Ranges.lower(unit, root, additions, block);
    } else if (node instanceof WithBlock block) {
      return WithBlocks.lower(unit, root, additions, block);
    } else if (node instanceof SwitchBlock block) {
      return Switches.lower(unit, root, additions, block);
    } else if (node instanceof FinallyBlock block) {
      return FinallyBranches.lower(additions, block);
    }
    return node instanceof DebugTag tag ? DebugExpressions.lower(additions, tag) : node;
  }
}
