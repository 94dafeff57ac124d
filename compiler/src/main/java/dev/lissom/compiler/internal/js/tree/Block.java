package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** Statements in braces. */
public final class Block extends Statement {
  public final List<Statement> body;

  public Block(int start, int end, List<Statement> body) {
    super(Kind.BLOCK, start, end);
    this.body = body;
  }
}
