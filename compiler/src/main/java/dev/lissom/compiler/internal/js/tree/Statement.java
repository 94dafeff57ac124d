package dev.lissom.compiler.internal.js.tree;

/** A statement or a declaration. */
public abstract class Statement extends Node {
  Statement(Kind kind, int start, int end) {
    super(kind, start, end);
  }
}
