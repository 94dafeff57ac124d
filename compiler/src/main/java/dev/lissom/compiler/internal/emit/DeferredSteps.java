package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.unary;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.InstancePlan;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Builds the functions that run declarations and statements in turn, after an await. */
public final class DeferredSteps {
  private DeferredSteps() {}

  /**
   * The body of an instance script that awaits.
   *
   * @param translate gives the generated statements for one of the user's
   * @param runner the function that takes the steps
   */
  public static List<Statement> instance(
      InstancePlan plan, Function<Statement, List<Statement>> translate, Expression runner) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : plan.immediate()) {
      body.addAll(translate.apply(statement));
    }
    List<Declarator> names = new ArrayList<>();
    for (Identifier name : plan.deferredNames()) {
      names.add(declarator(name, null));
    }
    if (!names.isEmpty()) {
      body.add(declare(VariableKeyword.VAR, names));
    }
    List<Expression> steps = new ArrayList<>();
    for (InstancePlan.Step step : plan.steps()) {
      List<Statement> statements = new ArrayList<>();
      boolean loops = step.awaits() && AwaitLoops.occurIn(step.statements().get(0));
      for (Statement statement : step.statements()) {
        for (Statement translated :
            translate.apply(loops ? LoopHeads.plainIn(statement) : statement)) {
          undeclare(translated, statement, statements);
        }
      }
      if (loops) {
        steps.add(arrow(List.of(), AwaitLoops.keepContext(block(statements)), true));
      } else {
        steps.add(statements.isEmpty() ? arrow(VOID) : step(statements, step.awaits()));
      }
    }
    body.add(varOf(id(InstancePlan.PROMISES), call(runner, array(steps))));
    return body;
  }

  /**
   * The step of a declaration tag.
   *
   * @param translated the tag's generated declaration
   * @param declarations receives a {@code let} for each name, to stand before the steps
   */
  public static Expression declaration(
      TemplateNode tag,
      VariableDeclaration translated,
      boolean awaits,
      List<Statement> declarations) {
    List<Statement> assignments = new ArrayList<>();
    for (Declarator declarator : translated.declarators) {
      for (Identifier name : Patterns.names(declarator.target)) {
        declarations.add(letOf(name, null));
      }
      if (declarator.init != null) {
        assignments.add(statement(assign(declarator.target, declarator.init)));
      }
    }
    // A step's result is awaited. What an extension names may be a promise, and must stay one.
    boolean isExtended =
        tag instanceof ConstTag constant ? constant.isExtended : ((DeclarationTag) tag).reactive;
    return isExtended ? Suspensions.thunk(block(assignments), awaits) : step(assignments, awaits);
  }

  private static Expression step(List<Statement> statements, boolean awaits) {
    Node body =
        statements.size() == 1 && statements.get(0) instanceof ExpressionStatement only
            ? only.expression
            : block(statements);
    return body instanceof Await await && !Awaits.in(await.argument)
        ? thunk(await.argument)
        : Suspensions.thunk(body, awaits);
  }

  /** The user's names are declared before the steps, so a step only assigns them. */
  private static void undeclare(Statement translated, Statement original, List<Statement> into) {
    if (translated instanceof VariableDeclaration variables) {
      Set<String> declared = new HashSet<>();
      for (Identifier name : Patterns.declaredBy(original)) {
        declared.add(name.name);
      }
      for (Declarator declarator : variables.declarators) {
        Expression value = declarator.init == null ? VOID : declarator.init;
        boolean temporary =
            declarator.target instanceof Identifier name && !declared.contains(name.name);
        into.add(
            temporary
                ? varOf(declarator.target, value)
                : statement(assign(declarator.target, value)));
      }
    } else if (translated instanceof ClassDeclaration named) {
      into.add(statement(assign(requireNonNull(named.definition.id), named.definition)));
    } else if (translated instanceof ExpressionStatement plain) {
      // A step's result is awaited, which a promise that the user ignores must not be.
      boolean awaited = plain.expression instanceof Await;
      into.add(awaited ? plain : statement(unary(Operator.VOID, plain.expression)));
    } else if (translated.kind() != Kind.EMPTY) {
      into.add(translated);
    }
  }
}
