package dev.lissom.compiler.internal.js.tree;

/** {@code ...argument} in a pattern or a parameter list. */
public final class Rest extends Expression {
  public final Expression argument;

  public Rest(int start, int end, Expression argument) {
    super(Kind.REST, start, end);
    this.argument = argument;
  }
}
