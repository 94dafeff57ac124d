package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.emit.DeferredSteps;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declares the variables of the markup. Those that must wait become steps that run in turn. */
final class Declarations {
  private final ScriptRewriter script;
  private final KeptValues kept;

  Declarations(ScriptRewriter script, KeptValues kept) {
    this.script = script;
    this.kept = kept;
  }

  void constant(ConstTag tag, Body body, List<Expression> steps) {
    Expression target = script.pattern(tag.target);
    Expression value = script.expression(tag.value);
    if (tag.waitsFor == null) {
      value = kept.of(tag, tag.value.expression, value);
    }
    VariableDeclaration declaration =
        constOf(
            target,
            tag.starter == null ? value : call(tag.starter, Suspensions.thunk(value, true)));
    place(tag, declaration, tag.value, tag.waitsFor, body, steps);
  }

  void variables(DeclarationTag tag, Body body, List<Expression> steps) {
    if (script.rewrite(tag.declaration) instanceof VariableDeclaration declaration) {
      boolean mayKeep = tag.reactive && tag.waitsFor == null;
      place(
          tag,
          mayKeep ? keeping(tag, declaration) : declaration,
          tag.traits,
          tag.waitsFor,
          body,
          steps);
    }
  }

  private VariableDeclaration keeping(DeclarationTag tag, VariableDeclaration declaration) {
    Expression written = tag.declaration.declarators.get(0).init;
    Declarator variable = declaration.declarators.get(0);
    return written == null || variable.init == null
        ? declaration
        : declaration.with(
            List.of(declarator(variable.target, kept.of(tag, written, variable.init))));
  }

  /** Starts the steps of a fragment, if it has any. */
  static void run(Fragment fragment, List<Expression> steps, Body body) {
    if (!steps.isEmpty()) {
      Expression promises = call(member(Renderer.NAME, "run"), array(steps));
      body.declarations.add(varOf(id(requireNonNull(fragment.promises)), promises));
    }
  }

  private static void place(
      TemplateNode tag,
      VariableDeclaration declaration,
      Traits traits,
      @Nullable List<Blocker> waitsFor,
      Body body,
      List<Expression> steps) {
    if (waitsFor == null) {
      body.declarations.add(declaration);
      return;
    }
    if (waitsFor.size() == 1) {
      steps.add(arrow(waitsFor.get(0).toExpression()));
    } else if (!waitsFor.isEmpty()) {
      steps.add(arrow(call(member(id("Promise"), "all"), Blocker.toArray(waitsFor))));
    }
    steps.add(DeferredSteps.declaration(tag, declaration, traits.hasAwait, body.declarations));
  }
}
