package dev.lissom.compiler.internal.js.tree;

/** A string, with its escapes resolved. */
public final class StringLiteral extends Expression {
  public final String value;

  public StringLiteral(int start, int end, String value) {
    super(Kind.STRING_LITERAL, start, end);
    this.value = value;
  }
}
