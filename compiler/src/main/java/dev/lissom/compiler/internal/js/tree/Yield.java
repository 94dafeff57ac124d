package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code yield} or {@code yield*}. */
public final class Yield extends Expression {
  public final @Nullable Expression argument;
  public final boolean delegate;

  public Yield(int start, int end, @Nullable Expression argument, boolean delegate) {
    super(Kind.YIELD, start, end);
    this.argument = argument;
    this.delegate = delegate;
  }
}
