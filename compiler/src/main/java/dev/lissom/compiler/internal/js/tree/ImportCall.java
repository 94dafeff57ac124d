package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** {@code import(source, options)}. */
public final class ImportCall extends Expression {
  public final Expression source;
  public final @Nullable Expression options;

  public ImportCall(int start, int end, Expression source, @Nullable Expression options) {
    super(Kind.IMPORT_CALL, start, end);
    this.source = source;
    this.options = options;
  }
}
