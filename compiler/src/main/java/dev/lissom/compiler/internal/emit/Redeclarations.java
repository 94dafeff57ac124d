package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some inner names are declared in the same block as those around them: what a {@code let:}, a
 * {@code <svelte:fragment>} or a boundary's snippet has. One that shadows another there is renamed.
 */
public final class Redeclarations extends Walker {
  private final Names names;
  private final Map<Binding, String> renamed = new HashMap<>();

  private Redeclarations(Names names) {
    this.names = names;
  }

  /** The code, with no name declared twice in one block. */
  public static Node separate(Node code, Names names) {
    Redeclarations search = new Redeclarations(names);
    search.visit(code);
    return search.renamed.isEmpty() ? code : search.new Renamer().rewrite(code);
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

  private void check(List<Expression> params, Block block) {
    Set<String> lexical = new HashSet<>();
    Set<String> all = new HashSet<>();
    for (Expression param : params) {
      for (Identifier name : Patterns.names(param)) {
        if (!all.add(name.name)) {
          rename(name);
        }
      }
    }
    for (Statement statement : block.body) {
      boolean isLexical =
          statement instanceof VariableDeclaration variables
              ? variables.keyword != VariableKeyword.VAR
              : statement instanceof ClassDeclaration;
      for (Identifier name : Patterns.declaredBy(statement)) {
        if (!all.add(name.name) && (isLexical || lexical.contains(name.name))) {
          rename(name);
        }
        if (isLexical) {
          lexical.add(name.name);
        }
      }
    }
  }

  private void rename(Identifier name) {
    renamed.put(requireNonNull(name.binding), names.unique(name.name));
  }

  private final class Renamer extends Rewriter {
    @Override
    public Node rewrite(Node node) {
      return node instanceof Identifier name ? target(name) : rewriteChildren(node);
    }

    @Override
    protected Identifier target(Identifier name) {
      String other = renamed.get(name.binding);
      return other == null ? name : id(other, name);
    }
  }
}
