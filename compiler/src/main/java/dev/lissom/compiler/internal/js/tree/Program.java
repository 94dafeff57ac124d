package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** A module, or the content of a script element. */
public final class Program extends Node {
  public final List<Statement> body;

  public Program(int start, int end, List<Statement> body) {
    super(Kind.PROGRAM, start, end);
    this.body = body;
  }
}
