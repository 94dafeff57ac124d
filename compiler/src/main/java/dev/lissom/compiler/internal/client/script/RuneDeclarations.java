package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.emit.DerivedPattern;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rewrites the declarations that a rune initialises. */
final class RuneDeclarations {
  private final ScriptRewriter script;
  private final Declarator declarator;
  private final List<Declarator> into;

  private RuneDeclarations(ScriptRewriter script, Declarator declarator, List<Declarator> into) {
    this.script = script;
    this.declarator = declarator;
    this.into = into;
  }

  /** Answers whether the declarator is one of these. */
  static boolean declare(Declarator declarator, List<Declarator> into, ScriptRewriter script) {
    Rune rune = Rune.of(declarator.init);
    if (declarator.target instanceof Identifier name && isStateWithoutRune(name, rune)) {
      Expression value = declarator.init == null ? VOID : script.expression(declarator.init);
      Expression state =
          new RuneDeclarations(script, declarator, into).stateValue(Rune.STATE, name, value);
      into.add(declarator(name, state));
      return true;
    }
    if (rune == null || !(declarator.init instanceof Call call)) {
      return false;
    }
    switch (rune) {
      case STATE, STATE_RAW, STATE_DEEP ->
          new RuneDeclarations(script, declarator, into).state(rune, call);
      case DERIVED, DERIVED_BY, DERIVED_DEEP ->
          new RuneDeclarations(script, declarator, into).derived(rune, call);
      case PROPS -> PropDeclarations.declare(declarator.target, into, script);
      case PROPS_ID -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean isStateWithoutRune(Identifier name, @Nullable Rune rune) {
    return (rune == null || !rune.isState())
        && name.binding != null
        && name.binding.kind == BindingKind.STATE;
  }

  private void state(Rune rune, Call call) {
    Expression value = call.arguments.isEmpty() ? VOID : script.expression(call.arguments.get(0));
    if (declarator.target instanceof Identifier name) {
      into.add(declarator(name, stateValue(rune, name, value)));
      return;
    }
    Identifier whole = script.names.id("tmp");
    into.add(declarator(whole, value));
    for (Destructuring.Step step :
        Destructuring.inOrder(declarator.target, whole, script.names, UnaryOperator.identity())
            .steps) {
      Expression part = script.expression(step.value());
      into.add(
          declarator(
              step.target(),
              step instanceof Destructuring.Spill
                  ? part
                  : stateValue(rune, (Identifier) step.target(), part)));
    }
  }

  private Expression stateValue(Rune rune, Identifier name, Expression initial) {
    Expression value = rune.isDeep() ? RuneCalls.proxied(initial) : initial;
    if (script.variables.isSignal(requireNonNull(name.binding))) {
      return script.tagged(rt("state", value), name.name);
    }
    return value != initial && script.dev ? rt("tag_proxy", value, string(name.name)) : value;
  }

  private void derived(Rune rune, Call call) {
    if (declarator.target instanceof Identifier name) {
      Expression signal = derivedValue(call, rune.isDeep(), name.name);
      into.add(
          declarator(name, signal instanceof Await ? signal : script.tagged(signal, name.name)));
      return;
    }
    String label =
        declarator.target instanceof ArrayPattern ? "[$derived iterable]" : "[$derived object]";
    DerivedPattern pattern = DerivedPattern.of(declarator.target, call, script.names, Access::get);
    if (pattern.whole() != null) {
      into.add(declarator(pattern.whole(), derivedValue(call, false, label)));
    }
    for (Destructuring.Step part : pattern.parts()) {
      boolean isName = part instanceof Destructuring.Path;
      Expression value = script.expression(part.value());
      Expression signal =
          rt("derived", arrow(isName && rune.isDeep() ? RuneCalls.proxied(value) : value));
      into.add(
          declarator(
              part.target(),
              script.tagged(signal, isName ? ((Identifier) part.target()).name : label)));
    }
  }

  private Expression derivedValue(Call call, boolean deep, String label) {
    boolean outerTracked = script.awaitsAreTracked;
    script.awaitsAreTracked = true;
    Expression argument = script.expression(call.arguments.get(0));
    script.awaitsAreTracked = outerTracked;
    Expression value =
        deep && Proxies.mayBeNeeded(call.arguments.get(0)) ? rt("proxy", argument) : argument;
    if (!Rune.isAwaitingDerived(call)) {
      return rt("derived", Rune.of(call) == Rune.DERIVED_BY ? value : arrow(value));
    }
    return awaiting(
        rt(
            "async_derived",
            Suspensions.thunk(value, true),
            script.dev ? string(label) : null,
            script.analysis.checks("await_waterfall", call)
                ? string(script.places.describe(call))
                : null));
  }
}
