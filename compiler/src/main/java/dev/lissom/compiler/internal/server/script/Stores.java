package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import org.jspecify.annotations.Nullable;

/** Reads and writes stores. The subscriptions end when the component has been rendered. */
public final class Stores {
  public static final Identifier SUBSCRIPTIONS = id("$$store_subs");

  private static final Expression SUBSCRIPTIONS_ON_DEMAND =
      new Assignment(NOWHERE, NOWHERE, Operator.NULLISH, SUBSCRIPTIONS, object());

  private final ScriptRewriter script;

  Stores(ScriptRewriter script) {
    this.script = script;
  }

  /** Whether a store may still be read after the component's function has returned. */
  public static boolean anyIsAwaited(Analysis analysis) {
    for (Binding subscription : analysis.stores) {
      if (subscription.blocker != null) {
        return true;
      }
    }
    return false;
  }

  Expression read(Identifier subscription) {
    Identifier store = variable(subscription);
    store.binding = requireNonNull(subscription.binding).holder();
    return rt("store_get", SUBSCRIPTIONS_ON_DEMAND, string(subscription.name), script.read(store));
  }

  Expression set(Identifier subscription, Expression value) {
    return rt("store_set", variable(subscription), value);
  }

  /** Tells the store of an assignment to a member of its value. */
  Expression mutate(Identifier subscription, Expression assignment) {
    return access("store_mutate", subscription, assignment);
  }

  Expression update(Identifier subscription, boolean prefix, @Nullable Expression step) {
    return access(prefix ? "update_store_pre" : "update_store", subscription, step);
  }

  private static Expression access(
      String function, Identifier subscription, @Nullable Expression argument) {
    Expression name = string(subscription.name);
    return rt(function, SUBSCRIPTIONS_ON_DEMAND, name, variable(subscription), argument);
  }

  private static Identifier variable(Identifier subscription) {
    String name = subscription.name.substring(1);
    return subscription.start == NOWHERE
        ? id(name)
        : new Identifier(subscription.start + 1, subscription.end, name);
  }
}
