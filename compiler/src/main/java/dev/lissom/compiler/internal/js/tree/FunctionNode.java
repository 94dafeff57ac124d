package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any function: an expression, an arrow, a method, or the inside of a declaration. The body is a
 * {@link Block}, or the expression of a concise arrow.
 */
public final class FunctionNode extends Expression {
  public final @Nullable Identifier id;
  public final List<Expression> params;
  public final Node body;
  public final boolean arrow;
  public final boolean async;
  public final boolean generator;

  public FunctionNode(
      int start,
      int end,
      @Nullable Identifier id,
      List<Expression> params,
      Node body,
      boolean arrow,
      boolean async,
      boolean generator) {
    super(Kind.FUNCTION, start, end);
    this.id = id;
    this.params = params;
    this.body = body;
    this.arrow = arrow;
    this.async = async;
    this.generator = generator;
  }
}
