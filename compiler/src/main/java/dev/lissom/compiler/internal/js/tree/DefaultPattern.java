package dev.lissom.compiler.internal.js.tree;

/** {@code target = fallback} in a pattern or a parameter list. */
public final class DefaultPattern extends Expression {
  public final Expression target;
  public final Expression fallback;

  public DefaultPattern(int start, int end, Expression target, Expression fallback) {
    super(Kind.DEFAULT_PATTERN, start, end);
    this.target = target;
    this.fallback = fallback;
  }
}
