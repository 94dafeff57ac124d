package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.emit.LoopHeads;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Yields;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rewrites assignments and updates. */
final class Writes {
  private final ScriptRewriter script;

  /** The expression of the statement being rewritten, whose value nothing uses. */
  @Nullable Node discarded;

  /** The body of a callback, whose value the caller ignores. */
  @Nullable Node unobserved;

  Writes(ScriptRewriter script) {
    this.script = script;
  }

  Expression assignment(Assignment node) {
    boolean isDiscarded = node == discarded;
    boolean isIgnored = isDiscarded || node == unobserved;
    Expression special =
        Patterns.isDestructuring(node.target)
            ? destructure(node, isDiscarded, isIgnored)
            : store(node, isIgnored, false);
    return script.ownership.checked(node.target, node, special == null ? plain(node) : special);
  }

  Expression bound(Expression target, Expression value, boolean primitive) {
    Assignment node = assign(target, value);
    Expression special = store(node, true, primitive);
    return script.ownership.checked(target, target, special == null ? plain(node) : special);
  }

  Expression update(Update node) {
    if (node.argument instanceof Member member && script.classes.fieldOf(member) != null) {
      return Access.step(node, "", (Expression) script.rewriteChildren(member));
    }
    Identifier root = Patterns.root(node.argument);
    Access access = root == null ? null : script.variables.of(root.binding);
    Expression result = access != null && root == node.argument ? access.update(root, node) : null;
    if (result == null) {
      result =
          new Update(
              node.start, node.end, node.operator, node.prefix, script.operand(node.argument));
      if (root != null && access != null && access.isWritable()) {
        result = access.mutate(root, result);
      }
    }
    return script.ownership.checked(node.argument, node, result);
  }

  /** A loop cannot assign a signal in its head, so it does so in its body. */
  ForEach assigningInBody(ForEach loop) {
    return loop.left instanceof Expression target && isWrittenByCall(target)
        ? LoopHeads.assignInBody(loop, target)
        : loop;
  }

  private boolean isWrittenByCall(Expression pattern) {
    for (Expression target : Patterns.targets(pattern)) {
      if ((target instanceof Member member && script.classes.fieldOf(member) != null)
          || (target instanceof Identifier name && script.variables.of(name.binding) != null)) {
        return true;
      }
    }
    return false;
  }

  private Assignment plain(Assignment node) {
    Expression target =
        node.target instanceof Member ? script.operand(node.target) : script.pattern(node.target);
    return new Assignment(node.start, node.end, node.operator, target, script.operand(node.value));
  }

  /** An assignment to a name or a member; absent where it needs nothing special. */
  private @Nullable Expression store(Assignment node, boolean valueIsIgnored, boolean primitive) {
    if (node.target instanceof Member member && script.runes) {
      Expression field = script.classes.write(node, member);
      if (field != null) {
        return field;
      }
    }
    Identifier root = Patterns.root(node.target);
    if (root == null || root.binding == null) {
      return null;
    }
    Binding binding = root.binding;
    Access access = script.variables.of(binding);
    if (access == null || !access.isWritable()) {
      return valueIsIgnored || !script.dev ? null : watched(node);
    }
    if (root != node.target) {
      return LegacyScript.invalidating(binding, access.mutate(root, plain(node)), script);
    }
    Expression value =
        node.operator == Operator.ASSIGN
            ? script.operand(node.value)
            : binary(node.operator, script.variables.read(root), script.operand(node.value));
    boolean proxy =
        !primitive
            && script.runes
            && Proxies.areKeptBy(binding)
            && keepsValue(node.operator)
            && Proxies.mayBeNeeded(node.value);
    return access.write(root, value, proxy);
  }

  /**
   * In development, warns where the value of {@code (a.b ??= []).push(1)} is not the proxy that was
   * stored.
   */
  private @Nullable Expression watched(Assignment node) {
    if (!(node.target instanceof Member member)
        || !keepsValue(node.operator)
        || member.property instanceof PrivateName
        || Evaluator.evaluate(node.value).isPrimitive()) {
      return null;
    }
    boolean lazy = node.operator != Operator.ASSIGN;
    if (lazy && Yields.in(node.value)) {
      return null;
    }
    boolean async = lazy && Awaits.in(node.value);
    Expression value = script.expression(node.value);
    if (lazy) {
      value = async ? lazyAwait(node.value, value) : arrow(value);
    }
    Expression call =
        rt(
            async ? "assign_async" : "assign",
            script.expression(member.object),
            member.computed
                ? script.expression(member.property)
                : string(((Identifier) member.property).name),
            string(lazy ? node.operator.text + "=" : "="),
            value,
            string(script.places.describe(member)));
    return async ? DevRewrites.awaitTracked(call) : call;
  }

  private Expression lazyAwait(Expression original, Expression rewritten) {
    return original instanceof Await await && !Awaits.in(await.argument)
        ? arrow(script.expression(await.argument))
        : arrow(List.of(), rewritten, true);
  }

  /** A pattern with a target that is not plain becomes one assignment for each target. */
  private @Nullable Expression destructure(
      Assignment node, boolean isDiscarded, boolean isIgnored) {
    if (!hasSpecialTarget(node.target, isIgnored)) {
      return null;
    }
    Expression value = script.operand(node.value);
    Expression source = value instanceof Identifier ? value : VALUE;
    Destructuring parts =
        Destructuring.inOrder(node.target, source, script.names, UnaryOperator.identity());
    List<Expression> assignments = new ArrayList<>();
    boolean async = Awaits.in(value);
    for (Destructuring.Step step : parts.steps) {
      Assignment single = assign(step.target(), step.value());
      async |= Awaits.in(single);
      if (step instanceof Destructuring.Path) {
        Expression special = store(single, isIgnored, false);
        assignments.add(special == null ? plain(single) : special);
      }
    }
    return parts.join(assignments, source, value, isDiscarded, async, script);
  }

  private boolean hasSpecialTarget(Expression pattern, boolean isIgnored) {
    boolean watches = !isIgnored && script.dev;
    for (Expression target : Patterns.targets(pattern)) {
      Identifier root = Patterns.root(target);
      Access access = root == null ? null : script.variables.of(root.binding);
      if ((access != null && access.isWritable())
          || (watches && root != null && root != target && root.binding != null)
          || (target instanceof Member member && script.classes.fieldOf(member) != null)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the operator stores its right side as it is, and not a number or a string. */
  static boolean keepsValue(Operator operator) {
    return operator == Operator.ASSIGN || operator.isLogical();
  }
}
