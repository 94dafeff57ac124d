package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import org.jspecify.annotations.Nullable;

/**
 * {@code {#each}} and {@code {#for}}. The names are declared inside the loop, since what it runs
 * over may use the same ones.
 */
final class Loops {
  private final Output out;
  private final Children children;

  Loops(Output out, Children children) {
    this.out = out;
    this.children = children;
  }

  void write(EachBlock block) {
    declare(block.item, open("list", block.collection.expression));
    close(block.index, block.key, block.body, block.fallback);
  }

  void write(ForBlock block) {
    ForBlock.Head head = block.head;
    if (block.overObject) {
      String entry = open("entries", block.subject);
      declare(head.property(), entry + "[0]");
      declare(head.value(), entry + "[1]");
    } else {
      declare(head.value(), open("list", block.subject));
    }
    close(head.index(), head.key(), block.body, block.fallback);
  }

  private String open(String helper, Expression subject) {
    String item = out.freshName();
    out.put("for (const " + item + " of $$L." + helper + "(").value(subject).put(")) {\n");
    return item;
  }

  private void close(
      @Nullable Identifier index,
      @Nullable Embedded key,
      Fragment body,
      @Nullable Fragment fallback) {
    declare(index, "$$L.number");
    if (key != null) {
      out.read(key.expression);
    }
    children.block(body);
    out.put("}\n");
    if (fallback != null) {
      children.block(fallback);
    }
  }

  private void declare(@Nullable Expression pattern, String value) {
    if (pattern != null) {
      // Legacy mode may assign to an item, but only constants narrow each other.
      boolean isAssigned = Patterns.bindings(pattern).stream().anyMatch(name -> name.reassigned);
      out.put(isAssigned ? "let " : "const ").pattern(pattern).put(" = " + value + ";\n");
    }
  }
}
