package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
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
      case STATE, STATE_RAW -> new RuneDeclarations(script, declarator, into).state(rune, call);
      case DERIVED, DERIVED_BY ->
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
    return rune != Rune.STATE && name.binding != null && name.binding.kind == BindingKind.STATE;
  }

  private void state(Rune rune, Call call) {
    Expression value = call.arguments.isEmpty() ? VOID : script.expression(call.arguments.get(0));
    if (declarator.target instanceof Identifier name) {
      into.add(declarator(name, stateValue(rune, name, value)));
      return;
    }
    Identifier whole = script.analysis.names.id("tmp");
    into.add(declarator(whole, value));
    for (Destructuring.Path path : takeApart(whole, "$state")) {
      Identifier name = (Identifier) path.target();
      into.add(declarator(name, stateValue(rune, name, script.expression(path.value()))));
    }
  }

  private Expression stateValue(Rune rune, Identifier name, Expression initial) {
    Expression value = rune == Rune.STATE ? RuneCalls.proxied(initial) : initial;
    if (script.variables.isSignal(requireNonNull(name.binding))) {
      return script.tagged(rt("state", value), name.name);
    }
    return value != initial && script.analysis.settings.dev()
        ? rt("tag_proxy", value, string(name.name))
        : value;
  }

  private void derived(Rune rune, Call call) {
    Expression argument = call.arguments.get(0);
    boolean async = rune == Rune.DERIVED && Awaits.in(argument);
    if (declarator.target instanceof Identifier name) {
      Expression signal = derivedValue(rune, call, async, name.name);
      into.add(declarator(name, async ? signal : script.tagged(signal, name.name)));
      return;
    }
    Expression source = argument;
    if (rune == Rune.DERIVED_BY || !(argument instanceof Identifier)) {
      Identifier whole = script.analysis.names.id("$$d");
      into.add(declarator(whole, derivedValue(rune, call, async, label("$derived"))));
      source = rt("get", whole);
    }
    for (Destructuring.Path path : takeApart(source, "$derived")) {
      Identifier name = (Identifier) path.target();
      Expression signal = rt("derived", thunk(script.expression(path.value())));
      into.add(declarator(name, script.tagged(signal, name.name)));
    }
  }

  private Expression derivedValue(Rune rune, Call call, boolean async, String label) {
    boolean outerTracked = script.awaitsAreTracked;
    script.awaitsAreTracked = true;
    Expression value = script.expression(call.arguments.get(0));
    script.awaitsAreTracked = outerTracked;
    if (!async) {
      return rt("derived", rune == Rune.DERIVED ? thunk(value) : value);
    }
    return awaiting(
        rt(
            "async_derived",
            Suspensions.thunk(value, true),
            script.analysis.settings.dev() ? string(label) : null,
            script.analysis.checks("await_waterfall", call) ? string(script.locate(call)) : null));
  }

  /** Declares the arrays that the pattern needs, and answers its paths. */
  private List<Destructuring.Path> takeApart(Expression source, String rune) {
    Destructuring parts = Spills.takeApart(declarator.target, source, script);
    for (Destructuring.Spill spill : parts.spills) {
      into.add(declarator(spill.name(), script.tagged(Spills.signal(spill, script), label(rune))));
    }
    return parts.paths;
  }

  private String label(String rune) {
    return "[" + rune + (declarator.target instanceof ArrayPattern ? " iterable]" : " object]");
  }
}
