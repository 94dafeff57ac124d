package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** An object pattern, made of {@link Property} nodes and at most one final {@link Rest}. */
public final class ObjectPattern extends Expression {
  public final List<Node> properties;

  public ObjectPattern(int start, int end, List<Node> properties) {
    super(Kind.OBJECT_PATTERN, start, end);
    this.properties = properties;
  }
}
