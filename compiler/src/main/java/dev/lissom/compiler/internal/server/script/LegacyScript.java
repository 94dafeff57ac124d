package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.ReactiveStatement;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs each {@code $:} statement once, after the rest of the script. */
public final class LegacyScript {
  private LegacyScript() {}

  public static boolean isReactive(Statement statement, Analysis analysis) {
    return !analysis.runes && statement instanceof Labeled labeled && labeled.isReactive();
  }

  /** Adds the statements to the script, and in front of it the variables that they declare. */
  public static void addTo(List<Statement> body, ScriptRewriter script) {
    List<Declarator> variables = new ArrayList<>();
    Set<Binding> declared = new HashSet<>();
    for (ReactiveStatement reactive : script.analysis.reactiveStatements) {
      for (Binding binding : reactive.declared()) {
        if (declared.add(binding)) {
          variables.add(declarator(id(binding.name), null));
        }
      }
      Statement statement = (Statement) script.rewrite(reactive.node);
      // Only a function of its own keeps a `var` from clashing with the script's `let`.
      boolean clashes = Clash.isIn(reactive.node, script.analysis.instanceScope);
      body.add(clashes ? statement(call(arrow(block(statement)))) : statement);
    }
    if (!variables.isEmpty()) {
      body.add(0, declare(VariableKeyword.LET, variables));
    }
  }

  /**
   * Finds a {@code var} that is named like a variable which a statement declares by assigning it.
   */
  private static final class Clash extends Walker {
    private final Scope script;
    private boolean found;

    private Clash(Scope script) {
      this.script = script;
    }

    static boolean isIn(Statement statement, Scope script) {
      Clash search = new Clash(script);
      search.visit(statement);
      return search.found;
    }

    @Override
    public void visit(Node node) {
      if (node instanceof VariableDeclaration variables
          && variables.keyword == VariableKeyword.VAR) {
        for (Identifier name : Patterns.declaredBy(variables)) {
          Binding outer = script.own(name.name);
          found |= outer != null && outer.kind == BindingKind.LEGACY_REACTIVE;
        }
      } else if (!(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }
}
