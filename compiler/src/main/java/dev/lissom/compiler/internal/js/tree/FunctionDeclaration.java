package dev.lissom.compiler.internal.js.tree;

/** A function that stands as a statement. Only a default export may lack a name. */
public final class FunctionDeclaration extends Statement {
  public final FunctionNode function;

  public FunctionDeclaration(int start, int end, FunctionNode function) {
    super(Kind.FUNCTION_DECLARATION, start, end);
    this.function = function;
  }
}
