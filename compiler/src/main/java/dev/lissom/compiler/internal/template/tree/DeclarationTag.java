package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.VariableDeclaration;

/** A {@code {let …}} or {@code {const …}} tag. */
public final class DeclarationTag extends TemplateNode {
  public final VariableDeclaration declaration;

  public DeclarationTag(int start, int end, VariableDeclaration declaration) {
    super(NodeKind.DECLARATION_TAG, start, end);
    this.declaration = declaration;
  }
}
