package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, made of {@link ClassMember} and {@link StaticBlock} nodes. */
public final class ClassNode extends Expression {
  public final @Nullable Identifier id;
  public final @Nullable Expression superClass;
  public final List<Node> members;

  public ClassNode(
      int start,
      int end,
      @Nullable Identifier id,
      @Nullable Expression superClass,
      List<Node> members) {
    super(Kind.CLASS, start, end);
    this.id = id;
    this.superClass = superClass;
    this.members = members;
  }
}
