package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/** Stands where a parse that recovers found no name or expression: an identifier of no width. */
public final class Missing {
  private static final String NAME = "(missing)";

  private Missing() {}

  public static Identifier at(int offset) {
    return new Identifier(offset, offset, NAME);
  }

  public static boolean is(@Nullable Node node) {
    return node instanceof Identifier name && name.name.equals(NAME);
  }
}
