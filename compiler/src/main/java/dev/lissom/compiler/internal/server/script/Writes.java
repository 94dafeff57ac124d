package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.emit.LoopHeads;
import dev.lissom.compiler.internal.emit.StateFields;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.js.tree.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rewrites the assignments to stores and derived values, which are calls on the server. */
final class Writes {

  private final ScriptRewriter script;

  Writes(ScriptRewriter script) {
    this.script = script;
  }

  /**
   * Rewrites an assignment.
   *
   * @param isDiscarded whether its result goes unused
   */
  Expression assignment(Assignment node, boolean isDiscarded) {
    if (Patterns.isDestructuring(node.target)) {
      for (Expression target : Patterns.targets(node.target)) {
        if (isSpecial(target)) {
          return destructure(node, isDiscarded);
        }
      }
    } else if (isSpecial(node.target)) {
      return special(node);
    } else if (node.target instanceof Member member && member.object instanceof This) {
      StateFields.Field field = script.fields.find(member.property);
      if (field != null && field.declaration() == node && field.rune().isDerived()) {
        Expression key = member.computed ? member.property : field.backing();
        return assign(member(THIS, key), script.expression(node.value));
      }
    }
    return (Expression) script.rewriteChildren(node);
  }

  Expression update(Update node) {
    if (node.argument instanceof Identifier name && name.binding != null) {
      Expression step = node.operator == Operator.DECREMENT ? number(-1) : null;
      if (name.binding.kind == BindingKind.STORE) {
        return script.stores.update(name, node.prefix, step);
      }
      if (name.binding.kind == BindingKind.DERIVED) {
        return updateDerived(name, node, step);
      }
    }
    if (node.argument instanceof Member member && script.isPrivateDerived(member)) {
      Expression step = node.operator == Operator.DECREMENT ? number(-1) : null;
      return updateDerived((Expression) script.rewriteChildren(member), node, step);
    }
    return (Expression) script.rewriteChildren(node);
  }

  private static Expression updateDerived(
      Expression derived, Update node, @Nullable Expression step) {
    return rt(node.prefix ? "update_derived_pre" : "update_derived", derived, step);
  }

  /** A loop cannot call a setter in its head, so it does so in its body. */
  ForEach assigningInBody(ForEach loop) {
    if (loop.left instanceof Expression pattern) {
      for (Expression target : Patterns.targets(pattern)) {
        if (isSpecial(target)) {
          return LoopHeads.assignInBody(loop, pattern);
        }
      }
    }
    return loop;
  }

  private boolean isSpecial(Expression target) {
    if (target instanceof Member member && script.isPrivateDerived(member)) {
      return true;
    }
    Identifier root = Patterns.root(target);
    return root != null
        && root.binding != null
        && (root.binding.kind == BindingKind.STORE
            || (root.binding.kind == BindingKind.DERIVED && root == target));
  }

  private Expression special(Assignment node) {
    if (node.target instanceof Identifier name) {
      return requireNonNull(name.binding).kind == BindingKind.STORE
          ? script.stores.set(name, newValue(node))
          : call(name, newValue(node));
    }
    Member member = (Member) node.target;
    if (!script.isPrivateDerived(member)) {
      Identifier subscription = requireNonNull(Patterns.root(member));
      return script.stores.mutate(subscription, (Expression) script.rewriteChildren(node));
    }
    Expression derived = (Expression) script.rewriteChildren(member);
    if (requireNonNull(script.fields.find(member.property)).declaration() == node) {
      return assign(derived, newValue(node));
    }
    return node.operator.isLogical()
        ? binary(node.operator, call(derived), call(derived, script.expression(node.value)))
        : call(derived, newValue(node));
  }

  private Expression newValue(Assignment node) {
    Expression value = script.expression(node.value);
    return node.operator == Operator.ASSIGN
        ? value
        : binary(node.operator, script.expression(node.target), value);
  }

  /** One assignment for each target, inside a function where they need variables. */
  private Expression destructure(Assignment node, boolean isDiscarded) {
    Expression value = script.expression(node.value);
    Identifier source = value instanceof Identifier name ? id(name.name, name) : VALUE;
    Destructuring parts =
        Destructuring.inOrder(node.target, source, script.names, UnaryOperator.identity());
    List<Expression> assignments = new ArrayList<>();
    for (Destructuring.Step step : parts.steps) {
      if (step instanceof Destructuring.Path) {
        assignments.add(assignment(assign(step.target(), step.value()), true));
      }
    }
    return parts.join(assignments, source, value, isDiscarded, Awaits.in(node), script);
  }
}
