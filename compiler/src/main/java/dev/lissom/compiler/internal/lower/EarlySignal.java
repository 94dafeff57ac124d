package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets {@code $derived.async} ask for its abort signal after an await, by asking at the start. */
final class EarlySignal {
  private final Additions additions;

  /** How the file spells a call of Svelte's {@code getAbortSignal}. */
  private final Set<String> spellings = new HashSet<>();

  private @Nullable Declarator declaration;

  EarlySignal(Root root, Additions additions, FunctionNode function) {
    this.additions = additions;

    noteImports(root.module);
    noteImports(root.instance);
    new Shadows().visitChildren(function);
  }

  private void noteImports(@Nullable Script script) {
    for (Statement statement : script == null ? List.<Statement>of() : script.program.body) {
      if (statement instanceof Import imported && imported.source.value.equals("svelte")) {
        for (ImportSpecifier specifier : imported.specifiers) {
          if (specifier.namespace) {
            spellings.add(specifier.local.name + ".getAbortSignal");
          } else if (specifier.imported != null
              && "getAbortSignal".equals(Patterns.keyName(specifier.imported))) {
            spellings.add(specifier.local.name);
          }
        }
      }
    }
  }

  boolean isAskedBy(Call call) {
    String member = AddedRune.memberName(call.callee);
    Expression head = member == null ? call.callee : ((Member) call.callee).object;
    return call.arguments.isEmpty()
        && head instanceof Identifier name
        && spellings.contains(member == null ? name.name : name.name + '.' + member);
  }

  Identifier read(Call call) {
    if (declaration == null) {
      declaration = declarator(id(additions.freshName("signal")), call);
    }
    return id(((Identifier) declaration.target).name, call);
  }

  void declareIn(List<Statement> body) {
    if (declaration != null) {
      body.add(0, declare(VariableKeyword.CONST, List.of(declaration)));
    }
  }

  /** A name that the function declares for itself is not the import. */
  private final class Shadows extends Walker {
    @Override
    public void visit(Node node) {
      if (node instanceof Statement statement) {
        for (Identifier name : Patterns.declaredBy(statement)) {
          spellings.remove(name.name);
          spellings.remove(name.name + ".getAbortSignal");
        }
      }
      if (!(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }
}
