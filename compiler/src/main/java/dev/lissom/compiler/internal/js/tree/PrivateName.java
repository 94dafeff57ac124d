package dev.lissom.compiler.internal.js.tree;

/** {@code #name}; the name is held without its {@code #}. */
public final class PrivateName extends Expression {
  public final String name;

  public PrivateName(int start, int end, String name) {
    super(Kind.PRIVATE_NAME, start, end);
    this.name = name;
  }
}
