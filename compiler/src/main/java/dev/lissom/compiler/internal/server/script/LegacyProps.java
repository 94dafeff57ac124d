package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.strings;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Declares the props that a legacy component exports, {@code $$props} and {@code $$restProps}. */
public final class LegacyProps {
  /** What the user's {@code $$props} becomes: the props without the slots and the events. */
  static final String SANITIZED = "$$sanitized_props";

  private LegacyProps() {}

  public static void addObjects(Analysis analysis, List<Statement> body) {
    if (analysis.usesProps || analysis.usesRestProps) {
      body.add(constOf(id(SANITIZED), rt("sanitize_props", PROPS)));
    }
    if (analysis.usesRestProps) {
      Expression named = strings(analysis.publicNames());
      body.add(constOf(id("$$restProps"), rt("rest_props", id(SANITIZED), named)));
    }
  }

  /** Whether it declares a prop, or takes a value apart into reactive variables. */
  public static boolean rewrites(Declarator declarator) {
    for (Binding binding : Patterns.bindings(declarator.target)) {
      if (binding.kind == BindingKind.BINDABLE_PROP
          || (binding.kind == BindingKind.STATE && binding.destructured)) {
        return true;
      }
    }
    return false;
  }

  /** The initialiser of a prop is its default. */
  public static List<Declarator> rewrite(Declarator declarator, ScriptRewriter script) {
    Expression init = script.optional(declarator.init);
    if (declarator.target instanceof Identifier name) {
      return List.of(prop(name, init));
    }
    boolean hasProp = false;
    for (Binding binding : Patterns.bindings(declarator.target)) {
      hasProp |= binding.kind == BindingKind.BINDABLE_PROP;
    }
    Names names = script.names;
    Identifier whole = names.id("tmp");
    Destructuring parts =
        hasProp
            ? Destructuring.arraysFirst(declarator.target, whole, names, UnaryOperator.identity())
            : Destructuring.inOrder(declarator.target, whole, names, UnaryOperator.identity());
    List<Declarator> result = new ArrayList<>();
    result.add(declarator(whole, init));
    for (Destructuring.Step step : parts.steps) {
      Expression value = script.expression(step.value());
      result.add(
          hasProp && step instanceof Destructuring.Path
              ? prop((Identifier) step.target(), value)
              : declarator(step.target(), value));
    }
    return result;
  }

  private static Declarator prop(Identifier name, @Nullable Expression fallback) {
    Expression given = indexed(PROPS, string(requireNonNull(name.binding).propName()));
    return declarator(name, fallback == null ? given : Destructuring.withFallback(given, fallback));
  }
}
