package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.template.tree.IfBlock;

/** {@code {#if}}. */
final class IfBlocks {
  private final Output out;
  private final Children children;

  IfBlocks(Output out, Children children) {
    this.out = out;
    this.children = children;
  }

  void write(IfBlock block) {
    out.put("if (").value(block.test).put(") ");
    children.block(block.consequent);
    if (block.alternate != null) {
      out.put("else ");
      children.block(block.alternate);
    }
  }
}
