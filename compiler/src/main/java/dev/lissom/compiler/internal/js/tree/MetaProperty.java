package dev.lissom.compiler.internal.js.tree;

/** {@code import.meta} or {@code new.target}. */
public final class MetaProperty extends Expression {
  public final String meta;
  public final String property;

  public MetaProperty(int start, int end, String meta, String property) {
    super(Kind.META_PROPERTY, start, end);
    this.meta = meta;
    this.property = property;
  }
}
