package dev.lissom.compiler.internal.js.tree;

/** An expression or a pattern; the two mix freely on the left of an assignment. */
public abstract class Expression extends Node {
  Expression(Kind kind, int start, int end) {
    super(kind, start, end);
  }
}
