package dev.lissom.compiler.internal.js.tree;

/** {@code local as exported}; each side is an identifier or a string, and they are two nodes. */
public final class ExportSpecifier extends Node {
  public final Expression local;
  public final Expression exported;

  public ExportSpecifier(int start, int end, Expression local, Expression exported) {
    super(Kind.EXPORT_SPECIFIER, start, end);
    this.local = local;
    this.exported = exported;
  }
}
