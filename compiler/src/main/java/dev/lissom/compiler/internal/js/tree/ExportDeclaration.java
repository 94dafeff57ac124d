package dev.lissom.compiler.internal.js.tree;

/** {@code export} in front of a variable, function or class declaration. */
public final class ExportDeclaration extends Statement {
  public final Statement declaration;

  public ExportDeclaration(int start, int end, Statement declaration) {
    super(Kind.EXPORT_DECLARATION, start, end);
    this.declaration = declaration;
  }

  /** The statement, without any {@code export} in front of it. */
  public static Statement unwrap(Statement statement) {
    return statement instanceof ExportDeclaration export ? export.declaration : statement;
  }
}
