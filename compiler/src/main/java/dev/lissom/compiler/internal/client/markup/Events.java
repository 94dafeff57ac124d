package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.FALSE;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rest;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Attaches event handlers. */
final class Events {
  /** The modifiers that wrap a handler, innermost first. */
  private static final List<String> WRAPPERS =
      List.of(
          "stopPropagation",
          "stopImmediatePropagation",
          "preventDefault",
          "self",
          "trusted",
          "once");

  private static final Identifier ARGS = id("$$args");

  private Events() {}

  /** {@code onclick={…}}. */
  static Statement attribute(
      Context context, Element element, Attribute attribute, Expression node, Body body) {
    String event = attribute.name.substring(2);
    boolean delegated = element.kind() == NodeKind.REGULAR_ELEMENT && Attributes.isDelegated(event);
    boolean capture = Attributes.isCapture(event);
    if (delegated) {
      context.topLevel.delegate(event);
    } else if (capture) {
      event = event.substring(0, event.length() - "capture".length());
    }
    Expression handler = handler(context, attribute.expression(), true, body);
    return statement(
        rt(
            delegated ? "delegated" : "event",
            string(event),
            node,
            named(context, event, handler),
            capture ? TRUE : null,
            Attributes.isPassive(event) ? TRUE : null));
  }

  /** {@code on:click={…}}. */
  static Expression directive(Context context, Directive directive, Expression node, Body body) {
    List<String> modifiers = directive.modifiers;
    Expression handler = handler(context, directive.value, false, body);
    for (String wrapper : WRAPPERS) {
      handler = modifiers.contains(wrapper) ? rt(wrapper, handler) : handler;
    }
    return rt(
        "event",
        string(directive.name),
        node,
        named(context, directive.name, handler),
        modifiers.contains("capture") ? TRUE : null,
        modifiers.contains("passive") ? TRUE : modifiers.contains("nonpassive") ? FALSE : null);
  }

  /**
   * A function that stays the same while the handler that it calls may change. With no source, it
   * forwards the event to the parent.
   *
   * @param ignoresResult whether the source stands where its result is known to be ignored
   */
  static Expression handler(
      Context context, @Nullable Embedded source, boolean ignoresResult, Body body) {
    if (source == null) {
      Identifier event = id("$$arg");
      Expression bubble = call(member(runtime("bubble_event"), "call"), THIS, PROPS, event);
      return function(List.of(event), List.of(statement(bubble)));
    }
    Expression written = source.expression;
    Expression handler =
        ignoresResult ? context.script.callback(written) : context.script.expression(written);
    if (handler instanceof FunctionNode
        || (handler instanceof Identifier name && isStable(name.binding, context.dev))) {
      return handler;
    }
    if (source.hasCall) {
      Identifier signal = context.variable("event_handler");
      body.init.add(varOf(signal, rt("derived", thunk(handler))));
      handler = rt("get", signal);
    }
    Expression apply =
        context.dev ? applyChecked(context, handler, written) : applyIfPresent(handler);
    return function(List.of(rest(ARGS)), List.of(statement(apply)));
  }

  /** In development, only a function that is declared here goes unchecked. */
  private static boolean isStable(@Nullable Binding binding, boolean dev) {
    if (binding == null) {
      return !dev;
    }
    return binding.isFunction()
        || (!dev && binding.blocker == null && binding.declarationKind != DeclarationKind.IMPORT);
  }

  private static Expression applyIfPresent(Expression handler) {
    Member apply = new Member(NOWHERE, NOWHERE, handler, id("apply"), false, true);
    return new Chain(NOWHERE, NOWHERE, call(apply, THIS, ARGS));
  }

  /** Lets the runtime explain a handler that is no function, such as {@code onclick={save()}}. */
  private static Expression applyChecked(Context context, Expression handler, Expression written) {
    boolean bareCall =
        written instanceof Call call
            && call.arguments.isEmpty()
            && call.callee instanceof Identifier;
    return rt(
        "apply",
        thunk(handler),
        THIS,
        ARGS,
        context.self(),
        array(context.places.line(written), context.places.column(written)),
        hasSideEffects(written) ? TRUE : null,
        bareCall ? TRUE : null);
  }

  private static boolean hasSideEffects(Expression expression) {
    if (expression instanceof Sequence sequence) {
      for (Expression part : sequence.expressions) {
        if (hasSideEffects(part)) {
          return true;
        }
      }
    }
    return switch (expression.kind()) {
      case CALL, NEW, ASSIGNMENT, UPDATE -> true;
      default -> false;
    };
  }

  /** In development, an arrow gets the name of its event for stack traces. */
  private static Expression named(Context context, String event, Expression handler) {
    if (!context.dev || !(handler instanceof FunctionNode arrow) || !arrow.arrow) {
      return handler;
    }
    Node body = arrow.body instanceof Expression value ? block(returning(value)) : arrow.body;
    return new FunctionNode(
        arrow.start,
        arrow.end,
        context.variable(event),
        arrow.params,
        body,
        false,
        arrow.async,
        false);
  }
}
