package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rest;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.DerivedPattern;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Rewrites the variables that runes initialise. */
final class RuneDeclarations {
  private final ScriptRewriter script;
  private final Analysis analysis;

  RuneDeclarations(ScriptRewriter script) {
    this.script = script;
    analysis = script.analysis;
  }

  Statement rewrite(VariableDeclaration node) {
    List<Declarator> result = new ArrayList<>(node.declarators.size());
    for (int i = 0; i < node.declarators.size(); i++) {
      Declarator declarator = node.declarators.get(i);
      Rune rune = Rune.of(declarator.init);
      if (rune == Rune.PROPS) {
        result.add(props(declarator.target, (Call) requireNonNull(declarator.init)));
      } else if (rune != null && rune.isDerived()) {
        derived(declarator.target, (Call) requireNonNull(declarator.init), result);
      } else if (rune != null && rune.isState() && Patterns.isDestructuring(declarator.target)) {
        state(declarator.target, requireNonNull(declarator.init), result);
      } else if (rune != Rune.PROPS_ID) {
        result.add((Declarator) script.rewriteChildren(declarator));
      }
    }
    return result.isEmpty() ? EMPTY : node.with(result);
  }

  /** A rest also leaves out the props that other declarations name. */
  private Declarator props(Expression target, Call init) {
    boolean hasRest = false;
    Set<String> own = new HashSet<>();
    for (Binding binding : Patterns.bindings(target)) {
      if (binding.kind == BindingKind.REST_PROP) {
        hasRest = true;
      } else {
        own.add(binding.propName());
      }
    }
    List<Expression> others = new ArrayList<>();
    for (String name : hasRest ? analysis.namedProps : Set.<String>of()) {
      if (!own.contains(name)) {
        others.add(string(name));
      }
    }
    boolean isPart = init.callee instanceof Identifier rune && rune.generated;
    if (!hasRest || (others.isEmpty() && !isPart)) {
      return declarator(withoutInternals(script.pattern(target)), PROPS);
    }
    others.add(string("$$slots"));
    others.add(string("$$events"));
    return declarator(script.pattern(target), rt("rest_props", PROPS, array(others)));
  }

  /** The slots and the events come among the props, but are not part of the rest. */
  private Expression withoutInternals(Expression target) {
    List<Node> entries =
        new ArrayList<>(
            target instanceof ObjectPattern pattern ? pattern.properties : List.of(rest(target)));
    int last = entries.size() - 1;
    if (last < 0 || entries.get(last).kind() != Kind.REST) {
      return target;
    }
    entries.add(last, property("$$events", id("$$events")));
    entries.add(last, property("$$slots", id(analysis.usesSlots ? "$$slots_" : "$$slots")));
    return new ObjectPattern(target.start, target.end, entries);
  }

  private void state(Expression pattern, Expression init, List<Declarator> result) {
    Identifier whole = script.names.id("tmp");
    result.add(declarator(whole, script.expression(init)));
    for (Destructuring.Step step :
        Destructuring.inOrder(pattern, whole, script.names, UnaryOperator.identity()).steps) {
      result.add(declarator(step.target(), script.expression(step.value())));
    }
  }

  private void derived(Expression target, Call init, List<Declarator> result) {
    if (target instanceof Identifier) {
      result.add(declarator(target, create(init)));
      return;
    }
    DerivedPattern pattern = DerivedPattern.of(target, init, script.names, Js::call);
    if (pattern.whole() != null) {
      result.add(declarator(pattern.whole(), create(init)));
    }
    for (Destructuring.Step part : pattern.parts()) {
      result.add(declarator(part.target(), rt("derived", arrow(script.expression(part.value())))));
    }
  }

  private Expression create(Call init) {
    return Rune.isAwaitingDerived(init)
        ? awaiting(
            rt("async_derived", Suspensions.thunk(script.expression(init.arguments.get(0)), true)))
        : script.expression(init);
  }
}
