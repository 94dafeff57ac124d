package dev.lissom.compiler.internal.js.tree;

/** A hole in an array or an array pattern. */
public final class Elision extends Expression {

  public Elision(int start, int end) {
    super(Kind.ELISION, start, end);
  }
}
