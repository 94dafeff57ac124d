package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** A static initialiser of a class. */
public final class StaticBlock extends Node {
  public final List<Statement> body;

  public StaticBlock(int start, int end, List<Statement> body) {
    super(Kind.STATIC_BLOCK, start, end);
    this.body = body;
  }
}
