package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.List;

/** {@code {#with}}. */
final class WithBlocks {
  private final Output out;
  private final Children children;
  private final Stores stores;

  WithBlocks(Output out, Children children, Stores stores) {
    this.out = out;
    this.children = children;
    this.stores = stores;
  }

  void write(WithBlock block) {
    List<Identifier> names = Patterns.names(block.target);
    Expression value = block.value;
    String outer = null;
    out.put("{\n");
    if (value != null && usesAny(value, names)) {
      outer = out.freshName();
      out.put("const " + outer + " = ").value(value).put(";\n");
    }
    out.put(block.writable ? "{\nlet " : "{\nconst ").pattern(block.target).put(" = ");
    if (value == null || (block.writable && saysNothing(block.target, value))) {
      out.put(Output.ANY);
    } else if (outer != null) {
      out.put(outer);
    } else {
      out.value(value);
    }
    out.put(";\n").widen(block.writable ? names : List.of());
    stores.declareInMarkup(names);
    children.block(block.body);
    out.put("}\n}\n");
  }

  /** Whether the first value leaves open what the variable will hold, as {@code null} does. */
  private boolean saysNothing(Expression target, Expression value) {
    return out.extents.annotationOf(target) == null
        && out.sourceOf(out.extents.of(value)).matches("null|undefined|\\[\\s*]");
  }

  private static boolean usesAny(Expression value, List<Identifier> names) {
    for (Node node : Nodes.in(value)) {
      for (Identifier name : names) {
        if (node instanceof Identifier use
            && (use.name.equals(name.name) || use.name.equals("$" + name.name))) {
          return true;
        }
      }
    }
    return false;
  }
}
