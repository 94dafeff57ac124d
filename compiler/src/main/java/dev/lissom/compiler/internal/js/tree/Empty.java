package dev.lissom.compiler.internal.js.tree;

/** A lone semicolon. */
public final class Empty extends Statement {

  public Empty(int start, int end) {
    super(Kind.EMPTY, start, end);
  }
}
