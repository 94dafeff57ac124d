package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.FALSE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What only development builds add to the user's code: warnings of misused state, and traces. */
final class DevRewrites {
  private static final Set<String> LOGGERS =
      Set.of("debug", "dir", "error", "group", "groupCollapsed", "info", "log", "trace", "warn");

  private final ScriptRewriter script;

  /** What each function is called in a trace, where its surroundings name it. */
  private final Map<Node, String> labels = new HashMap<>();

  DevRewrites(ScriptRewriter script) {
    this.script = script;
  }

  /** Awaits in a way that lets the runtime warn of state which is read afterwards. */
  static Expression awaitTracked(Expression promise) {
    return call(awaiting(rt("track_reactivity_loss", promise)));
  }

  Node rewrite(Node original) {
    Node node = script.rewriteChildren(original);
    return switch (node.kind()) {
      case BINARY -> node.start == NOWHERE ? node : comparison((Binary) node);
      case CALL -> logging((Call) original, (Call) node);
      case AWAIT ->
          !script.awaitsAreTracked && script.analysis.checks("await_reactivity_loss", node)
              ? awaitTracked(((Await) node).argument)
              : node;
      default -> loop((ForEach) node);
    };
  }

  /** Warns where a proxy is compared with the object that it wraps. */
  private static Expression comparison(Binary node) {
    return switch (node.operator) {
      case STRICT_EQUAL -> rt("strict_equals", node.left, node.right);
      case STRICT_NOT_EQUAL -> rt("strict_equals", node.left, node.right, FALSE);
      case EQUAL -> rt("equals", node.left, node.right);
      case NOT_EQUAL -> rt("equals", node.left, node.right, FALSE);
      default -> node;
    };
  }

  /** Warns where a proxy is logged, which shows little. */
  private static Expression logging(Call original, Call node) {
    if (!(node.callee instanceof Member callee
        && callee.object instanceof Identifier object
        && object.binding == null
        && object.name.equals("console")
        && callee.property instanceof Identifier method
        && LOGGERS.contains(method.name))) {
      return node;
    }
    for (Expression argument : original.arguments) {
      if (argument instanceof Spread || !Evaluator.evaluate(argument).isPrimitive()) {
        List<Expression> arguments = new ArrayList<>(node.arguments);
        arguments.add(0, string(method.name));
        return call(callee, spread(rt("log_if_contains_state", arguments)));
      }
    }
    return node;
  }

  private Statement loop(ForEach loop) {
    if (!loop.await
        || script.awaitsAreTracked
        || !script.analysis.settings.async()
        || !script.analysis.checks("await_reactivity_loss", loop)) {
      return loop;
    }
    Expression tracked = rt("for_await_track_reactivity_loss", loop.right);
    return new ForEach(loop.start, loop.end, loop.left, tracked, loop.body, true, true);
  }

  void nameFunctionsIn(Node parent) {
    if (parent instanceof Call call) {
      for (Expression argument : call.arguments) {
        if (argument instanceof FunctionNode && call.callee.start != NOWHERE) {
          labels.put(argument, script.places.text(call.callee) + "(...)");
        }
      }
    } else if (parent instanceof Property property && property.key instanceof Identifier name) {
      if (!property.computed) {
        labels.put(property.value, name.name);
      }
    } else if (parent instanceof Declarator declarator
        && declarator.init != null
        && declarator.target instanceof Identifier name) {
      labels.put(declarator.init, name.name);
    }
  }

  /** Rewrites a function, which may open with {@code $inspect.trace()}. */
  Node trace(FunctionNode original) {
    FunctionNode node = (FunctionNode) script.rewriteChildren(original);
    if (!(original.body instanceof Block body
        && !body.body.isEmpty()
        && body.body.get(0) instanceof ExpressionStatement first
        && first.expression instanceof Call rune
        && Rune.of(rune) == Rune.INSPECT_TRACE)) {
      return node;
    }
    String name = original.id == null ? labels.getOrDefault(original, "trace") : original.id.name;
    Expression label =
        rune.arguments.isEmpty()
            ? string(name + " (" + script.places.describe(original) + ")")
            : script.expression(rune.arguments.get(0));
    Expression traced = rt("trace", thunk(label), arrow(List.of(), node.body, node.async));
    Block wrapped = block(returning(node.async ? awaiting(traced) : traced));
    return new FunctionNode(
        node.start,
        node.end,
        node.id,
        node.params,
        wrapped,
        node.arrow,
        node.async,
        node.generator);
  }
}
