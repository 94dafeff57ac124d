package dev.lissom.compiler.internal.server;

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
final class LegacyReactivity {
  private LegacyReactivity() {}

  static boolean isReactive(Statement statement, Analysis analysis) {
    return !analysis.runes && statement instanceof Labeled labeled && labeled.isReactive();
  }

  /** Adds the statements to the script, and in front of it the variables that they declare. */
  static void addTo(List<Statement> script, Context context) {
    List<Declarator> variables = new ArrayList<>();
    Set<Binding> declared = new HashSet<>();
    for (ReactiveStatement reactive : context.analysis.reactiveStatements) {
      for (Binding binding : reactive.declared()) {
        if (declared.add(binding)) {
          variables.add(declarator(id(binding.name), null));
        }
      }
      script.add((Statement) context.code.rewrite(reactive.node));
    }
    if (!variables.isEmpty()) {
      script.add(0, declare(VariableKeyword.LET, variables));
    }
  }
}
