package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.optionalCall;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the directives of an element, other than {@code class:} and {@code style:}. */
final class Directives {
  // The flags of $.transition.
  private static final int ON_ENTER = 1;
  private static final int ON_LEAVE = 2;
  private static final int GLOBAL = 4;

  private static final Identifier NODE = id("$$node");

  private Directives() {}

  /** The code of the directives, apart from that of the element; absent if there is none. */
  static @Nullable Body of(Context context, Element element, Identifier node, Body body) {
    Body own = null;
    for (int i = 0; i < element.attributes.size(); i++) {
      if (!(element.attributes.get(i) instanceof Directive directive)) {
        continue;
      }
      if (directive.kind() == AttributeKind.LET) {
        body.slotProps.add(LegacySlots.let(context, directive));
      } else if (directive.kind() != AttributeKind.SPREAD) {
        own = own == null ? new Body(body.dom, body.setting) : own;
        if (directive.kind() == AttributeKind.ON) {
          listen(element, Events.directive(context, directive, node, body), own);
        } else {
          apply(context, element, directive, node, own);
        }
      }
    }
    return own;
  }

  static void apply(
      Context context, Element element, Directive directive, Expression node, Body body) {
    switch (directive.kind()) {
      case ON -> listen(element, Events.directive(context, directive, node, body), body);
      case BIND -> new Bindings(context, element, directive, body).bind(node);
      case USE -> body.init.add(whenReady(directive, action(context, directive, node)));
      case ATTACH -> {
        Expression attachment = thunk(context.values.of(directive.requiredValue()));
        body.init.add(whenReady(directive, rt("attach", node, attachment)));
      }
      case ANIMATE -> {
        Expression params = params(context, directive);
        Expression animation =
            rt(
                "animation",
                node,
                thunk(callee(context, directive)),
                params == null ? NULL : params);
        body.after.add(whenReady(directive, animation));
      }
      case TRANSITION, IN, OUT ->
          body.after.add(whenReady(directive, transition(context, directive, node)));
      default -> {}
    }
  }

  /** Whether listeners and bindings are wrapped in effects, as they are beside an action. */
  static boolean runsAsEffect(Element element) {
    return element.kind() == NodeKind.REGULAR_ELEMENT && element.has(AttributeKind.USE);
  }

  private static void listen(Element element, Expression listen, Body body) {
    if (runsAsEffect(element)) {
      body.set(false, rt("effect", thunk(listen)));
    } else {
      (element.isDomElement() ? body.after : body.init).add(statement(listen));
    }
  }

  private static Expression action(Context context, Directive directive, Expression node) {
    List<Expression> params =
        directive.value == null ? List.of(NODE) : List.of(NODE, id("$$action_arg"));
    Expression action = arrow(params, optionalCall(callee(context, directive), params));
    return rt("action", node, action, params(context, directive));
  }

  private static Expression transition(Context context, Directive directive, Expression node) {
    int flags =
        (directive.kind() == AttributeKind.OUT ? 0 : ON_ENTER)
            | (directive.kind() == AttributeKind.IN ? 0 : ON_LEAVE)
            | (directive.modifiers.contains("global") ? GLOBAL : 0);
    Expression transition = thunk(callee(context, directive));
    return rt("transition", number(flags), node, transition, params(context, directive));
  }

  private static Expression callee(Context context, Directive directive) {
    return context.script.expression(requireNonNull(directive.callee).expression);
  }

  private static @Nullable Expression params(Context context, Directive directive) {
    return directive.value == null
        ? null
        : thunk(context.script.expression(directive.value.expression));
  }

  private static Statement whenReady(Directive directive, Expression call) {
    return Subject.afterBlockers(statement(call), directive.value);
  }
}
