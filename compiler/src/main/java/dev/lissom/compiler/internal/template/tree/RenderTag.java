package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.ArrayList;
import java.util.List;

/** A <code>{&#64;render callee(arguments)}</code> tag. */
public final class RenderTag extends TemplateNode {
  public final Embedded callee;
  public final List<Embedded> arguments;

  /** The whole call; it is optional where it is written {@code callee?.()}. */
  public Call call;

  /** Whether the call ends an optional chain, as in {@code a?.()} and {@code a?.b()}. */
  public final boolean chained;

  public RenderTag(int start, int end, Call call, boolean chained) {
    super(NodeKind.RENDER_TAG, start, end);
    this.call = call;
    this.chained = chained;
    callee = new Embedded(call.callee);
    arguments = new ArrayList<>(call.arguments.size());
    for (Expression argument : call.arguments) {
      arguments.add(new Embedded(argument));
    }
  }

  /** Whether the callee may become another snippet while it is rendered. */
  public boolean isDynamic() {
    return !(callee.expression instanceof Identifier name
        && name.binding != null
        && name.binding.kind == BindingKind.NORMAL);
  }
}
