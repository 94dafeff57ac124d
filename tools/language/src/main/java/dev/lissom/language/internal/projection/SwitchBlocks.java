package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.template.tree.SwitchBlock;

/** {@code {#switch}}. */
final class SwitchBlocks {
  private final Output out;
  private final Children children;

  SwitchBlocks(Output out, Children children) {
    this.out = out;
    this.children = children;
  }

  void write(SwitchBlock block) {
    out.put("switch (").value(block.subject).put(") {\n");
    for (SwitchBlock.Case branch : block.cases) {
      branch.values().forEach(value -> out.put("case ").value(value).put(":\n"));
      children.block(branch.body());
      out.put("break;\n");
    }
    out.put("default:\n");
    children.block(block.fallback);
    out.put("}\n");
  }
}
