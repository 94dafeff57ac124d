package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A <code>{&#64;const target = value}</code> tag. */
public final class ConstTag extends TemplateNode {
  public Expression target;
  public final Embedded value;

  /**
   * Present where the tag is a step of {@link Fragment#promises}: the promises of other runs that
   * it waits for, in a step of their own, if there are any.
   */
  public @Nullable List<Blocker> waitsFor;

  /**
   * Where the value awaits and the name holds the promise of it, so that nothing waits: the
   * function that is handed the value as an async function, and starts it.
   */
  public @Nullable Expression starter;

  public ConstTag(int start, int end, Expression target, Embedded value) {
    super(NodeKind.CONST_TAG, start, end);
    this.target = target;
    this.value = value;
  }
}
