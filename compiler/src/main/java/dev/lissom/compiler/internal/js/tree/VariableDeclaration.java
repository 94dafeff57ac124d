package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** {@code var}, {@code let}, {@code const} or {@code using}. */
public final class VariableDeclaration extends Statement {
  public final VariableKeyword keyword;
  public final List<Declarator> declarators;

  public VariableDeclaration(
      int start, int end, VariableKeyword keyword, List<Declarator> declarators) {
    super(Kind.VARIABLE_DECLARATION, start, end);
    this.keyword = keyword;
    this.declarators = declarators;
  }

  /** The same statement with other declarators. */
  public VariableDeclaration with(List<Declarator> others) {
    return new VariableDeclaration(start, end, keyword, others);
  }
}
