package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import org.jspecify.annotations.Nullable;

/** A name that is declared, read or written, or that names a property. */
public final class Identifier extends Expression {
  public final String name;

  /**
   * What the name declares or refers to; absent for globals, property names and generated names.
   */
  public @Nullable Binding binding;

  public Identifier(int start, int end, String name) {
    super(Kind.IDENTIFIER, start, end);
    this.name = name;
  }
}
