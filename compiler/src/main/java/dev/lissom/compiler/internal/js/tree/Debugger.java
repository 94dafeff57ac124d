package dev.lissom.compiler.internal.js.tree;

/** {@code debugger}. */
public final class Debugger extends Statement {

  public Debugger(int start, int end) {
    super(Kind.DEBUGGER, start, end);
  }
}
