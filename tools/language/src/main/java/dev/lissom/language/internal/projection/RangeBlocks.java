package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.template.tree.RangeBlock;

/** {@code {#range}}, over numbers or over letters. */
final class RangeBlocks {
  private final Output out;
  private final Children children;

  RangeBlocks(Output out, Children children) {
    this.out = out;
    this.children = children;
  }

  void write(RangeBlock block) {
    String item = out.freshName();
    out.put("{\nconst " + item + " = $$L.range(");
    if (block.from == null) {
      out.put("0");
    } else {
      out.value(block.from);
    }
    out.put(", ").value(block.to);
    if (block.step != null) {
      out.put(", ").value(block.step);
    }
    out.put(");\n{\n");
    if (block.item != null) {
      out.put("const ").pattern(block.item).put(" = " + item + ";\n");
    }
    if (block.index != null) {
      out.put("const ").pattern(block.index).put(" = $$L.number;\n");
    }
    children.block(block.body);
    out.put("}\n");
    children.block(block.fallback);
    out.put("}\n");
  }
}
