package dev.lissom.compiler.internal.js.tree;

/** {@code do … while}. */
public final class DoWhile extends Statement {
  public final Statement body;
  public final Expression test;

  public DoWhile(int start, int end, Statement body, Expression test) {
    super(Kind.DO_WHILE, start, end);
    this.body = body;
    this.test = test;
  }
}
