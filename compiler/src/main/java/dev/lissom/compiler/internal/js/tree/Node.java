package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.source.Span;

/**
 * A node of the JavaScript tree. Its children never change once it is parsed: a {@link Rewriter}
 * copies the path to what it replaces, so one node may stand in the output several times.
 */
public abstract sealed class Node extends Span
    permits ClassMember,
        Declarator,
        ExportSpecifier,
        Expression,
        ImportSpecifier,
        Program,
        Property,
        Statement,
        StaticBlock,
        SwitchCase {
  private final Kind kind;

  Node(Kind kind, int start, int end) {
    super(start, end);
    this.kind = kind;
  }

  public final Kind kind() {
    return kind;
  }
}
