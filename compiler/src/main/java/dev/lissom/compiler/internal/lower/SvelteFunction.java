package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows the calls, within one function, of something that the file imports from {@code svelte}. */
final class SvelteFunction {
  private final String exported;
  private final Set<String> spellings = new HashSet<>();

  SvelteFunction(String exported, Root root, FunctionNode caller) {
    this.exported = exported;
    noteImports(root.module);
    noteImports(root.instance);
    new Shadows().visitChildren(caller);
  }

  private void noteImports(@Nullable Script script) {
    for (Statement statement : script == null ? List.<Statement>of() : script.program.body) {
      if (statement instanceof Import imported && imported.source.value.equals("svelte")) {
        for (ImportSpecifier specifier : imported.specifiers) {
          if (specifier.namespace) {
            spellings.add(specifier.local.name + '.' + exported);
          } else if (specifier.imported != null
              && exported.equals(Patterns.keyName(specifier.imported))) {
            spellings.add(specifier.local.name);
          }
        }
      }
    }
  }

  boolean isCalledBy(Call call) {
    String member = AddedRune.memberName(call.callee);
    Expression head = member == null ? call.callee : ((Member) call.callee).object;
    return head instanceof Identifier name
        && spellings.contains(member == null ? name.name : name.name + '.' + member);
  }

  /** A name that the function declares for itself is not the import. */
  private final class Shadows extends Walker {
    @Override
    public void visit(Node node) {
      if (node instanceof Statement statement) {
        for (Identifier name : Patterns.declaredBy(statement)) {
          spellings.remove(name.name);
          spellings.remove(name.name + '.' + exported);
        }
      }
      if (!(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }
}
