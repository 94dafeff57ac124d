package dev.lissom.compiler.internal.js.tree;

/** A class that stands as a statement. Only a default export may lack a name. */
public final class ClassDeclaration extends Statement {
  public final ClassNode definition;

  public ClassDeclaration(int start, int end, ClassNode definition) {
    super(Kind.CLASS_DECLARATION, start, end);
    this.definition = definition;
  }
}
