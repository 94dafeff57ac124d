package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code {#with value as target}} or {@code {#with target = value}} block. */
public final class WithBlock extends ExtensionBlock {
  public final Expression target;

  /** Absent in {@code {#with name}}. */
  public final @Nullable Expression value;

  public final boolean writable;

  /** Where the opening tag ends. */
  public final int tagEnd;

  public WithBlock(
      int start, int tagEnd, Expression target, @Nullable Expression value, boolean writable) {
    super(start, "with");
    this.tagEnd = tagEnd;
    this.target = target;
    this.value = value;
    this.writable = writable;
  }

  @Override
  public List<Expression> inputs() {
    return written(value);
  }

  @Override
  public List<Expression> declared() {
    return written(target);
  }
}
