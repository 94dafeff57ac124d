package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rest;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;

import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import org.jspecify.annotations.Nullable;

/** Rewrites the runes that stand as expressions. */
final class RuneCalls {
  private final ScriptRewriter script;

  RuneCalls(ScriptRewriter script) {
    this.script = script;
  }

  Expression rewrite(Rune rune, Call call) {
    return switch (rune) {
      case HOST -> member(PROPS, "$$host");
      case EFFECT -> forward("user_effect", call);
      case EFFECT_PRE -> forward("user_pre_effect", call);
      case EFFECT_ROOT -> forward("effect_root", call);
      case EFFECT_TRACKING -> forward("effect_tracking", call);
      case EFFECT_PENDING -> rt("eager", runtime("pending"));
      case STATE_EAGER -> rt("eager", thunk(argument(call)));
      case STATE_SNAPSHOT ->
          rt(
              "snapshot",
              argument(call),
              script.analysis.ignores("state_snapshot_uncloneable", call) ? TRUE : null);
      case STATE_DEEP -> call.arguments.isEmpty() ? VOID : proxied(argument(call));
      case STATE, STATE_RAW, DERIVED, DERIVED_BY, DERIVED_DEEP -> signal(rune, call);
      case INSPECT -> inspect(call, member(id("console"), "log"), TRUE);
      case INSPECT_WITH -> inspect((Call) ((Member) call.callee).object, argument(call), null);
      case PROPS, PROPS_ID, BINDABLE, INSPECT_TRACE -> (Expression) script.rewriteChildren(call);
    };
  }

  /** The signal of a class's field. */
  Expression signal(Rune rune, Call call) {
    return switch (rune) {
      case STATE_RAW -> forward("state", call);
      case DERIVED -> rt("derived", arrow(argument(call)));
      case DERIVED_DEEP ->
          rt(
              "derived",
              arrow(
                  Proxies.mayBeNeeded(call.arguments.get(0))
                      ? rt("proxy", argument(call))
                      : argument(call)));
      case DERIVED_BY -> forward("derived", call);
      default -> rt("state", call.arguments.isEmpty() ? null : proxied(argument(call)));
    };
  }

  private Expression forward(String function, Call call) {
    Member callee = member(id("$"), id(function, call.callee));
    return new Call(call.start, call.end, callee, script.all(call.arguments), false);
  }

  private Expression argument(Call call) {
    return script.expression(call.arguments.get(0));
  }

  private Expression inspect(Call subject, Expression inspector, @Nullable Expression withStack) {
    if (!script.dev) {
      return VOID;
    }

    Identifier args = id("$$args");
    return rt(
        "inspect",
        arrow(array(script.all(subject.arguments))),
        arrow(rest(args), call(inspector, spread(args))),
        withStack);
  }

  /** The value, in a proxy if it may need one. */
  static Expression proxied(Expression value) {
    return Proxies.mayBeNeeded(value) ? rt("proxy", value) : value;
  }
}
