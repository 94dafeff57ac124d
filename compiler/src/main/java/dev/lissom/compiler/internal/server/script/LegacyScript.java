package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.ReactiveStatement;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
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
      body.add((Statement) script.rewrite(reactive.node));
    }
    if (!variables.isEmpty()) {
      body.add(0, declare(VariableKeyword.LET, variables));
    }
  }
}
