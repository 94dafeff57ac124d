package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Svelte moves parts of some assignments into functions of its own. It makes those async for an
 * {@code await}, but a {@code yield} would not parse there, so such an assignment is spelled apart.
 */
final class WaitingAssignments {
  private WaitingAssignments() {}

  /** The handled targets are no longer plain names or paths of state. */
  static void keepInPlace(Draft draft, Node node, Set<Node> handled) {
    if (node instanceof Assignment assignment && Awaits.in(assignment)) {
      if (assignment.operator.isLogical()
          && assignment.target instanceof Member target
          && Awaits.in(assignment.value)) {
        logical(draft, assignment, target);
      } else if (Awaits.in(assignment.target)) {
        throughSetters(draft, assignment.target, handled);
      }
    } else if (node instanceof ForEach loop
        && loop.left instanceof Expression pattern
        && Awaits.in(pattern)) {
      throughSetters(draft, pattern, handled);
    } else if (node instanceof Declarator variable
        && variable.init instanceof Call call
        && Awaits.in(variable.target)) {
      declareApart(draft, variable, call);
    }
  }

  /** {@code a.b ??= c} becomes {@code a.b ?? (a.b = c)}. */
  private static void logical(Draft draft, Assignment assignment, Member target) {
    if (Nodes.in(target).stream()
        .anyMatch(
            part ->
                part instanceof Call
                    || part instanceof Await
                    || part instanceof Update
                    || part instanceof Assignment)) {
      hideRoot(draft, target);
      return;
    }
    Span place = draft.layout.extent(target);
    Span value =
        new Span(
            draft.layout.extent(assignment.value).start,
            Math.max(assignment.end, assignment.value.end));
    boolean isStatement = draft.tree.parent(assignment) instanceof ExpressionStatement;
    draft.edits.replace(
        assignment,
        isStatement ? "" : "(",
        place,
        " " + assignment.operator.text + " (",
        place,
        " = ",
        value,
        isStatement ? ")" : "))");
  }

  private static void throughSetters(Draft draft, Expression pattern, Set<Node> handled) {
    if (!Patterns.isDestructuring(pattern)) {
      return;
    }
    String value = draft.additions.local("value");
    for (Expression target : Patterns.targets(pattern)) {
      Identifier root = Patterns.root(target);
      Binding variable = root == null ? null : draft.symbols.declarationOf(root);
      boolean isReactive =
          variable != null
              && (draft.isTopLevel(variable) || !draft.runeOf(variable.initial).isEmpty());
      if (handled.contains(target)) {
        continue;
      }
      if (target instanceof Member && (!isReactive || Awaits.in(target))) {
        hideRoot(draft, target);
      } else if (isReactive) {
        String key =
            References.isShorthandEntry(draft, target) ? draft.layout.text(target) + ": " : "";
        draft.edits.wrap(
            target,
            key + draft.helper("setter", target) + "((" + value + ") => (",
            " = " + value + ")).value");
      }
    }
  }

  /** Svelte leaves alone a target that starts with a call. */
  private static void hideRoot(Draft draft, Expression target) {
    draft.edits.wrap(Patterns.base(target), draft.global("Object") + "(", ")");
  }

  /** The pattern is taken apart natively, and each of its names then gets its own state. */
  private static void declareApart(Draft draft, Declarator variable, Call call) {
    String rune = draft.runeOf(call);
    if (rune.isEmpty()) {
      return;
    }
    if (!rune.startsWith("$state") || call.arguments.isEmpty()) {
      throw new Refusal(
          variable,
          "In an asynchronous rune, a derived pattern that awaits",
          "Await the default in a variable first.");
    }
    List<Object> states = new ArrayList<>();
    for (Identifier name : Patterns.names(variable.target)) {
      String initial = draft.additions.fresh(name.name + "Initial");
      References.respell(draft, name, initial);
      for (Identifier use : draft.tree.usesOf(requireNonNull(name.binding))) {
        if (variable.target.contains(use)) {
          References.respell(draft, use, initial);
        }
      }
      states.add(", " + name.name + " = " + rune + "(" + initial + ")");
    }
    draft.edits.replace(call, draft.layout.argument(call, 0), states);
  }
}
