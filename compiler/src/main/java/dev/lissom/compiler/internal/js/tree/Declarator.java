package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** One {@code target = init} of a variable declaration. */
public final class Declarator extends Node {
  public final Expression target;
  public final @Nullable Expression init;

  public Declarator(int start, int end, Expression target, @Nullable Expression init) {
    super(Kind.DECLARATOR, start, end);
    this.target = target;
    this.init = init;
  }
}
