package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.conditional;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.optionalMember;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.client.script.Variables;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import java.util.ArrayList;
import java.util.List;

/** Renders a scope as a block of statements, within the effect that is running. */
final class ScopeBlocks {
  private ScopeBlocks() {}

  static void render(
      Context context, Children children, ScopeBlock scope, Identifier node, Body body) {
    List<Statement> code = new ArrayList<>();
    if (!body.standalone) {
      body.dom.anchor();
      code.add(constOf(Body.ANCHOR, node));
    }
    for (String group : scope.bindingGroups) {
      code.add(constOf(id(group), array()));
    }
    if (scope.subscriptions.isEmpty()) {
      code.addAll(children.render(scope.body, body.setting));
    } else {
      renderWithStores(context, children, scope, body, code);
    }
    body.init.add(block(code));
  }

  private static void renderWithStores(
      Context context, Children children, ScopeBlock scope, Body body, List<Statement> code) {
    Variables variables = context.variables;
    // This comes first because it settles how the names that hold the stores are read.
    List<Statement> content = children.render(scope.body, body.setting);
    Identifier stores = variables.storesOf(scope.subscriptions.get(0));
    Identifier cleanUp = context.variable("cleanup");
    code.add(
        constOf(new ArrayPattern(NOWHERE, NOWHERE, List.of(stores, cleanUp)), rt("setup_stores")));
    for (Binding subscription : scope.subscriptions) {
      code.add(variables.declareSubscription(subscription));
    }
    code.addAll(content);
    for (Binding subscription : scope.subscriptions) {
      code.add(follow(subscription, variables.readStore(subscription), stores));
    }
    code.add(statement(call(cleanUp)));
  }

  /**
   * Lets go of a store that has been replaced. A read would do that too, but the last one may have
   * been in a handler, or in a branch that is gone.
   */
  private static Statement follow(Binding subscription, Expression store, Identifier stores) {
    Expression isStore = optionalMember(store, "subscribe");
    Expression isSubscribed = optionalMember(member(stores, subscription.name), "store");
    Expression next = conditional(binary(Operator.AND, isStore, isSubscribed), store, NULL);
    Expression effect =
        arrow(block(statement(rt("store_get", next, string(subscription.name), stores))));
    Blocker blocker = subscription.blocker;
    return statement(
        blocker == null
            ? rt("template_effect", effect)
            : rt("template_effect", effect, array(), array(), Blocker.toArray(List.of(blocker))));
  }
}
