package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code {#range from..to step n as item, index}} block. */
public final class RangeBlock extends ExtensionBlock {
  /** Absent where only a count is written. */
  public final @Nullable Expression from;

  public final Expression to;
  public final boolean inclusive;

  /** Written before the names or after them, and sees them in neither place. */
  public @Nullable Expression step;

  public @Nullable Identifier item;
  public @Nullable Identifier index;

  public RangeBlock(int start, @Nullable Expression from, Expression to, boolean inclusive) {
    super(start, "range");
    this.from = from;
    this.to = to;
    this.inclusive = inclusive;
  }

  @Override
  public List<Expression> inputs() {
    return written(from, to, step);
  }

  @Override
  public List<Expression> declared() {
    return written(item, index);
  }
}
