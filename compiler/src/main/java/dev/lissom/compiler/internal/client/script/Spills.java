package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;

import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.tree.Expression;

/** Destructuring in which each array is a derived value, so that the paths stay reactive. */
public final class Spills {
  private Spills() {}

  public static Destructuring takeApart(
      Expression pattern, Expression source, ScriptRewriter script) {
    return Destructuring.of(pattern, source, script.analysis.names, name -> rt("get", name));
  }

  public static Expression signal(Destructuring.Spill spill, ScriptRewriter script) {
    return rt("derived", thunk(script.expression(spill.value())));
  }
}
