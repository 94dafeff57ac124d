package dev.lissom.compiler.internal.client;

import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.client.script.LegacyScript;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.DeferredSteps;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Turns the instance script into statements of the component's function. */
final class InstanceScript {
  private InstanceScript() {}

  static List<Statement> translate(ScriptRewriter script) {
    Analysis analysis = script.analysis;
    if (analysis.root.instance == null) {
      return List.of();
    }
    if (analysis.instancePlan != null) {
      return DeferredSteps.instance(
          analysis.instancePlan,
          statement -> List.of((Statement) script.rewrite(statement)),
          runtime("run"));
    }
    List<Statement> statements = new ArrayList<>();
    for (Statement written : analysis.root.instance.program.body) {
      Statement statement = ExportDeclaration.unwrap(written);
      if (statement instanceof VariableDeclaration variables && variables.declarators.size() > 1) {
        for (Declarator declarator : variables.declarators) {
          statements.add(
              (Statement) script.rewrite(declare(variables.keyword, List.of(declarator))));
        }
      } else if (runsInPlace(statement, analysis)) {
        statements.add((Statement) script.rewrite(statement));
      }
    }
    statements.addAll(LegacyScript.effects(script));
    return statements;
  }

  private static boolean runsInPlace(Statement statement, Analysis analysis) {
    return !(statement instanceof Import
        || statement instanceof ExportList
        || statement instanceof ExportAll
        || (!analysis.runes && statement instanceof Labeled labeled && labeled.isReactive()));
  }
}
