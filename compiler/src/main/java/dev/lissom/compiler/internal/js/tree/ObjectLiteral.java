package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** An object literal, made of {@link Property} and {@link Spread} nodes. */
public final class ObjectLiteral extends Expression {
  public final List<Node> properties;

  public ObjectLiteral(int start, int end, List<Node> properties) {
    super(Kind.OBJECT_LITERAL, start, end);
    this.properties = properties;
  }
}
