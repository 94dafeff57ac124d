package dev.lissom.compiler.internal.css;

/** How a compound relates to the one before it. */
public enum Combinator {
  /** There is nothing before it. */
  NONE(""),
  DESCENDANT(" "),
  CHILD(">"),
  NEXT_SIBLING("+"),
  LATER_SIBLING("~"),
  COLUMN("||");

  public final String symbol;

  Combinator(String symbol) {
    this.symbol = symbol;
  }
}
