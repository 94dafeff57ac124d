package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import org.jspecify.annotations.Nullable;

/** {@code {#await}}. */
final class AwaitBlocks {
  private final Output out;
  private final Children children;

  AwaitBlocks(Output out, Children children) {
    this.out = out;
    this.children = children;
  }

  void write(AwaitBlock block) {
    String result = out.freshName();
    out.put("{\nconst " + result + " = await (").value(block.promise).put(");\n");
    children.block(block.pending);
    branch(block.value, result, block.fulfilled);
    branch(block.error, Output.ANY, block.rejected);
    out.put("}\n");
  }

  private void branch(@Nullable Expression pattern, String value, @Nullable Fragment content) {
    out.put("{\n");
    if (pattern != null) {
      out.put("const ").pattern(pattern).put(" = " + value + ";\n");
    }
    children.block(content);
    out.put("}\n");
  }
}
