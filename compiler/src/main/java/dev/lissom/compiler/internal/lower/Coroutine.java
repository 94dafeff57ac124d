package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.js.tree.While;
import dev.lissom.compiler.internal.js.tree.Yield;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an async function as a generator that yields what it would await. Whoever drives it
 * decides in which context each stretch runs, and can end it so that only its {@code finally}
 * clauses run. Functions inside it stay as they are.
 */
final class Coroutine extends Rewriter {
  private final Additions additions;

  private final FunctionNode function;

  /** The variable that holds the keeper of the run's own state. */
  private final String own;

  private final SvelteFunction flushSync;

  /** For an effect, the variable that holds the guard of its {@code finally} clauses. */
  private final @Nullable String guard;

  /** For a derived value, its abort signal, which Svelte hands out only before the first await. */
  private final @Nullable EarlySignal signal;

  private Coroutine(Root root, Additions additions, FunctionNode function, boolean isEffect) {
    this.additions = additions;

    this.function = function;
    own = additions.freshName("own");
    flushSync = new SvelteFunction("flushSync", root, function);
    guard = isEffect ? additions.freshName("guard") : null;
    signal = isEffect ? null : new EarlySignal(root, additions, function);
  }

  static Coroutine ofEffect(Root root, Additions additions, FunctionNode function) {
    return new Coroutine(root, additions, function, true);
  }

  static Coroutine ofDerived(Root root, Additions additions, FunctionNode function) {
    rejectAwaitingDeriveds(function);
    return new Coroutine(root, additions, function, false);
  }

  /** A derived value that awaits belongs to the start of a component, which is over by then. */
  static void rejectAwaitingDeriveds(Node function) {
    new Walker() {
      @Override
      public void visit(Node node) {
        if (Rune.isAwaitingDerived(node)) {
          throw RuneExtensionCode.DERIVED_ASYNC_INVALID_PLACEMENT.at(node, "$derived(await …)");
        }
        if (node.kind() != Kind.FUNCTION) {
          visitChildren(node);
        }
      }
    }.visitChildren(function);
  }

  /**
   * What the helpers take: a function that starts a run, and with {@code $inspect.trace} one that
   * wraps each stretch.
   */
  Expression[] arguments() {
    List<Statement> body = new ArrayList<>();
    if (function.body instanceof Block block) {
      body.addAll(all(block.body));
    } else {
      Node value = function.body;
      body.add(new Return(value.start, value.end, expression((Expression) value)));
    }
    Statement trace =
        !body.isEmpty()
                && body.get(0) instanceof ExpressionStatement first
                && Rune.of(first.expression) == Rune.INSPECT_TRACE
            ? body.remove(0)
            : null;
    if (signal != null) {
      signal.declareIn(body);
    }
    Block block = new Block(function.body.start, function.body.end, body);
    FunctionNode generator =
        new FunctionNode(
            function.start, function.end, null, function.params, block, false, false, true);
    Expression run = function.arrow ? ArrowContext.call(additions, generator) : call(generator);
    Expression start = arrow(guard == null ? List.of(id(own)) : List.of(id(own), id(guard)), run);
    return trace == null ? new Expression[] {start} : new Expression[] {start, tracer(trace)};
  }

  private Expression tracer(Statement trace) {
    String step = additions.freshName("step");
    Block body = block(trace, returning(call(id(step))));
    return new FunctionNode(
        function.start, function.end, null, List.of(id(step)), body, true, false, false);
  }

  @Override
  public Node rewrite(Node node) {
    return switch (node.kind()) {
      case FUNCTION -> node;
      case AWAIT -> new Yield(node.start, node.end, expression(((Await) node).argument), false);
      case CALL -> rewriteCall((Call) node);
      case DECLARATOR -> held((Declarator) rewriteChildren(node));
      case LABELED, FOR_EACH -> loop((Statement) node);
      case TRY -> guarded((Try) rewriteChildren(node));
      default -> rewriteChildren(node);
    };
  }

  private Expression rewriteCall(Call original) {
    if (signal != null && signal.isAskedBy(original)) {
      return signal.read(original);
    }
    Call call = (Call) rewriteChildren(original);
    if (guard != null && flushSync.isCalledBy(call)) {
      // A stretch is an effect, which may not flush. So it ends here, and the next starts at once.
      List<Expression> parts = new ArrayList<>(call.arguments);
      parts.add(0, call.callee);
      return new Yield(call.start, call.end, call(member(id(guard), "apart"), parts), false);
    }
    if (Rune.of(call) == Rune.STATE
        && call.arguments.size() == 1
        && mayBeObject(call.arguments.get(0))) {
      Expression value = call(member(id(own), "state"), call.arguments);
      return new Call(call.start, call.end, call.callee, List.of(value), false);
    }
    return call;
  }

  /** Shows the keeper what a call has made, which may be state. */
  private Declarator held(Declarator variable) {
    Expression value = variable.init;
    if (!(value instanceof New || (value instanceof Call && Rune.of(value) == null))) {
      return variable;
    }
    return new Declarator(
        variable.start, variable.end, variable.target, call(member(id(own), "hold"), value));
  }

  private static boolean mayBeObject(Expression value) {
    return switch (value.kind()) {
      case SPREAD, FUNCTION, TEMPLATE_LITERAL, UNARY -> false;
      default -> !Patterns.isLiteral(value);
    };
  }

  /** A generator has no {@code for await}; its labels move to the loop that stands for it. */
  private Node loop(Statement statement) {
    List<Labeled> labels = new ArrayList<>();
    Statement inner = statement;
    while (inner instanceof Labeled labeled) {
      labels.add(labeled);
      inner = labeled.body;
    }
    if (!(inner instanceof ForEach original && original.await)) {
      return rewriteChildren(statement);
    }
    ForEach each = (ForEach) rewriteChildren(original);
    String cursor = additions.freshName("loop");
    Expression value = member(id(cursor), "value");
    Statement take =
        each.left instanceof VariableDeclaration variable
            ? declare(
                variable.keyword, List.of(declarator(variable.declarators.get(0).target, value)))
            : statement(assign((Expression) each.left, value));
    Statement loop =
        new While(each.start, each.end, delegate(cursor, "advance"), block(take, each.body));
    for (int i = labels.size() - 1; i >= 0; i--) {
      loop = new Labeled(labels.get(i).start, each.end, labels.get(i).label, loop);
    }
    Statement attempt = attempt(cursor, block(loop), statement(delegate(cursor, "close")));
    Expression open = additions.call(Helper.ASYNC_LOOP, each.right, each.right);
    Statement closed = guard == null ? attempt : guarded((Try) attempt);
    return new Block(statement.start, each.end, List.of(constOf(id(cursor), open), closed));
  }

  /**
   * Once an effect's {@code finally} clause has begun, it runs to its end; if the run is cancelled
   * by then, no jump or error in it leads any further.
   */
  private Try guarded(Try statement) {
    if (guard == null || statement.finalizer == null) {
      return statement;
    }
    Statement leave = ifThen(invoke(guard, "leave"), new Return(NOWHERE, NOWHERE, null), null);
    Block finalizer =
        block(statement(invoke(guard, "enter")), attempt(guard, statement.finalizer, leave));
    return new Try(
        statement.start,
        statement.end,
        statement.block,
        statement.param,
        statement.handler,
        finalizer);
  }

  /** {@code try { body } catch (error) { owner.fail(error) } finally { last }}. */
  private Try attempt(String owner, Block body, Statement last) {
    String error = additions.freshName("error");
    Block handler = block(statement(call(member(id(owner), "fail"), id(error))));
    return new Try(NOWHERE, NOWHERE, body, id(error), handler, block(last));
  }

  private static Expression delegate(String owner, String method) {
    return new Yield(NOWHERE, NOWHERE, invoke(owner, method), true);
  }

  private static Call invoke(String owner, String method) {
    return call(member(id(owner), method));
  }
}
