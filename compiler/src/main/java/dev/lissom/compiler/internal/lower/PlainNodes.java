package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;

/** Builds the nodes of plain Svelte that several extensions become. */
final class PlainNodes {
  private PlainNodes() {}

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
