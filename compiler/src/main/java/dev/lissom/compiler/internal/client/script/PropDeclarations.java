package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declares props. */
public final class PropDeclarations {
  // The flags of $.prop.
  private static final int IMMUTABLE = 1;
  private static final int RUNES = 2;
  private static final int UPDATED = 4;
  private static final int BINDABLE = 8;
  private static final int LAZY_DEFAULT = 16;

  private PropDeclarations() {}

  /** Declares a name for all the props, the named ones included. */
  public static Statement all(Identifier name, ScriptRewriter script) {
    return constOf(name, restProps(name, List.of(), script));
  }

  /** The target of {@code $props()}. */
  static void declare(Expression target, List<Declarator> into, ScriptRewriter script) {
    for (Identifier name : Patterns.names(target)) {
      Binding binding = requireNonNull(name.binding);
      if (binding.kind == BindingKind.REST_PROP) {
        into.add(declarator(name, restProps(name, script.analysis.props(), script)));
      } else if (script.variables.hasAccessor(binding)) {
        into.add(declarator(name, accessor(binding, fallback(binding, script), script.analysis)));
      }
    }
  }

  /** The {@code $.prop} call that reads and writes one prop. */
  static Expression accessor(Binding binding, @Nullable Expression fallback, Analysis analysis) {
    boolean updated =
        analysis.immutable()
            ? binding.reassigned || (analysis.runes && binding.mutated)
            : binding.isUpdated();
    int flags =
        (analysis.immutable() ? IMMUTABLE : 0)
            | (analysis.runes ? RUNES : 0)
            | (updated || analysis.accessors() ? UPDATED : 0)
            | (binding.kind == BindingKind.BINDABLE_PROP ? BINDABLE : 0);
    Expression argument = fallback;
    if (fallback != null && !Destructuring.isSimple(fallback)) {
      argument = thunk(fallback);
      flags |= LAZY_DEFAULT;
    }
    return rt("prop", PROPS, string(binding.propName()), number(flags), argument);
  }

  private static @Nullable Expression fallback(Binding binding, ScriptRewriter script) {
    Expression value = script.optional(binding.initial);
    if (value == null || binding.kind != BindingKind.BINDABLE_PROP || !Proxies.mayBeNeeded(value)) {
      return value;
    }
    Expression proxy = rt("proxy", value);
    return script.dev ? rt("tag_proxy", proxy, string(binding.name)) : proxy;
  }

  private static Expression restProps(
      Identifier name, List<Binding> leftOut, ScriptRewriter script) {
    List<Expression> named = new ArrayList<>();
    for (String internal : List.of("$$slots", "$$events", "$$legacy")) {
      named.add(string(internal));
    }
    if (script.analysis.isCustomElement()) {
      named.add(string("$$host"));
    }
    for (Binding prop : leftOut) {
      named.add(string(prop.propName()));
    }
    Identifier excluded = script.names.id("rest_excludes");
    script.hoisted.add(
        varOf(excluded, new New(NOWHERE, NOWHERE, id("Set"), List.of(array(named)))));
    return rt("rest_props", PROPS, excluded, script.dev ? string(name.name) : null);
  }
}
