package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code case}, or with no test the {@code default}. */
public final class SwitchCase extends Node {
  public final @Nullable Expression test;
  public final List<Statement> body;

  public SwitchCase(int start, int end, @Nullable Expression test, List<Statement> body) {
    super(Kind.SWITCH_CASE, start, end);
    this.test = test;
    this.body = body;
  }
}
