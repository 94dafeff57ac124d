package dev.lissom.compiler.internal.js.tree;

/** {@code while}. */
public final class While extends Statement {
  public final Expression test;
  public final Statement body;

  public While(int start, int end, Expression test, Statement body) {
    super(Kind.WHILE, start, end);
    this.test = test;
    this.body = body;
  }
}
