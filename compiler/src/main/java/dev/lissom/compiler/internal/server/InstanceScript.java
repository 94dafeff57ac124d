package dev.lissom.compiler.internal.server;

import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.DeferredSteps;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.server.markup.Renderer;
import dev.lissom.compiler.internal.server.script.LegacyProps;
import dev.lissom.compiler.internal.server.script.LegacyScript;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the instance script into the first statements of the component's function. */
final class InstanceScript {
  private InstanceScript() {}

  static List<Statement> translate(ScriptRewriter script) {
    Analysis analysis = script.analysis;
    List<Statement> body = new ArrayList<>();
    if (analysis.root.instance == null) {
      return body;
    }
    for (Statement statement : analysis.root.instance.program.body) {
      if (statement.kind() != Kind.IMPORT && analysis.instancePlan == null) {
        add(statement, script, body);
      }
    }
    if (analysis.instancePlan != null) {
      Set<Statement> immediate = new HashSet<>(analysis.instancePlan.immediate());
      body.addAll(
          DeferredSteps.instance(
              analysis.instancePlan,
              each -> planned(each, !immediate.contains(each), script),
              member(Renderer.NAME, "run")));
    }
    LegacyScript.addTo(body, script);
    return body;
  }

  private static List<Statement> planned(
      Statement statement, boolean isStep, ScriptRewriter script) {
    if (isStep
        && statement instanceof ExpressionStatement plain
        && isEffect(Rune.of(plain.expression))) {
      // An effect does nothing here, but keeps its place among the steps.
      return List.of(statement(script.expression(plain.expression)));
    }
    List<Statement> translated = new ArrayList<>();
    add(statement, script, translated);
    return translated;
  }

  private static boolean isEffect(@Nullable Rune rune) {
    return rune == Rune.EFFECT || rune == Rune.EFFECT_PRE || rune == Rune.EFFECT_ROOT;
  }

  private static void add(Statement statement, ScriptRewriter script, List<Statement> body) {
    switch (statement.kind()) {
      case EXPORT_LIST, EXPORT_ALL -> {}
      case EXPORT_DECLARATION -> add(((ExportDeclaration) statement).declaration, script, body);
      case VARIABLE_DECLARATION -> addVariables((VariableDeclaration) statement, script, body);
      default -> {
        if (!LegacyScript.isReactive(statement, script.analysis)) {
          body.add((Statement) script.rewrite(statement));
        }
      }
    }
  }

  /** Each variable gets a statement of its own. */
  private static void addVariables(
      VariableDeclaration node, ScriptRewriter script, List<Statement> body) {
    for (Declarator declarator : node.declarators) {
      boolean isLegacy = !script.analysis.runes && LegacyProps.rewrites(declarator);
      List<Declarator> declarators =
          isLegacy ? LegacyProps.rewrite(declarator, script) : List.of(declarator);
      Statement single = node.with(declarators);
      body.add(isLegacy ? single : (Statement) script.rewrite(single));
    }
  }
}
