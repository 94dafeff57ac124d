package dev.lissom.compiler.internal.js.tree;

/** {@code export default} with an expression, or a function or class declaration. */
public final class ExportDefault extends Statement {
  public final Node value;

  public ExportDefault(int start, int end, Node value) {
    super(Kind.EXPORT_DEFAULT, start, end);
    this.value = value;
  }
}
