package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;

/** Finds the extensions among the nodes of the markup, and hands each to the class for its kind. */
final class Blocks {
  private Blocks() {}

  static void lower(Lowering lowering) {
    if (lowering.root.extensions.hasNodes) {
      lower(lowering, lowering.root.markup);
    }
  }

  private static void lower(Lowering lowering, Fragment fragment) {
    for (int i = 0; i < fragment.nodes.size(); i++) {
      TemplateNode node = fragment.nodes.get(i);
      for (Fragment inner : node.fragments()) {
        lower(lowering, inner);
      }
      fragment.set(i, plain(lowering, node));
    }
  }

  private static TemplateNode plain(Lowering lowering, TemplateNode node) {
    if (node instanceof ForBlock block) {
      return ForLoops.lower(lowering, block);
    } else if (node instanceof RangeBlock block) {
      return Ranges.lower(lowering, block);
    } else if (node instanceof WithBlock block) {
      return WithBlocks.lower(lowering, block);
    } else if (node instanceof FinallyBlock block) {
      return FinallyBranches.lower(lowering, block);
    }
    return node instanceof DebugTag tag ? DebugExpressions.lower(lowering, tag) : node;
  }

  /** Gives an each block the content and the extent of the loop that it stands for. */
  static EachBlock fill(EachBlock each, ExtensionBlock loop) {
    each.end = loop.end;
    each.body.adopt(loop.body);
    each.fallback = loop.fallback == null ? null : new Fragment(each).adopt(loop.fallback);
    return each;
  }

  static ConstTag constant(Span place, Expression target, Expression value) {
    ConstTag tag = new ConstTag(place.start, place.end, target, new Embedded(value));
    tag.isExtended = true;
    return tag;
  }
}
