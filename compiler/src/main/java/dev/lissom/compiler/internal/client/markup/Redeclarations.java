package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Svelte declares some inner names in the same block as those around them: what a {@code let:}, a
 * {@code <svelte:fragment>} or a boundary's snippet has. Shadowing there would not be JavaScript.
 */
public final class Redeclarations extends Walker {
  private Redeclarations() {}

  /** Refuses the component if its generated function declares a name twice in one block. */
  public static void reject(Markup markup, FunctionDeclaration component) {
    if (markup.mergesScopes) {
      Redeclarations check = new Redeclarations();
      check.visit(component);
      for (Statement snippet : markup.moduleSnippets) {
        check.visit(snippet);
      }
    }
  }

  @Override
  public void visit(Node node) {
    if (node instanceof FunctionNode function && function.body instanceof Block body) {
      check(function.params, body);
      visitChildren(body);
      return;
    }
    if (node instanceof Block block) {
      check(List.of(), block);
    }
    visitChildren(node);
  }

  private static void check(List<Expression> params, Block block) {
    Set<String> lexical = new HashSet<>();
    Set<String> all = new HashSet<>();
    for (Expression param : params) {
      for (Identifier name : Patterns.names(param)) {
        all.add(name.name);
      }
    }
    for (Statement statement : block.body) {
      boolean isLexical =
          statement instanceof VariableDeclaration variables
              ? variables.keyword != VariableKeyword.VAR
              : statement instanceof ClassDeclaration;
      for (Identifier name : Patterns.declaredBy(statement)) {
        if (!all.add(name.name) && (isLexical || lexical.contains(name.name))) {
          throw NameCode.DECLARATION_DUPLICATE.at(name, name.name);
        }
        if (isLexical) {
          lexical.add(name.name);
        }
      }
    }
  }
}
