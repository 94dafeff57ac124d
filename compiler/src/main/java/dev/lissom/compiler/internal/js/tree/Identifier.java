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

  /**
   * Whether the compiler made the name up. With a leading dollar it is then a rune, the runtime or
   * a variable of the compiler's: never a subscription, and no sign of the component's mode.
   */
  public final boolean generated;

  public Identifier(int start, int end, String name) {
    this(start, end, name, false);
  }

  Identifier(int start, int end, String name, boolean generated) {
    super(Kind.IDENTIFIER, start, end);
    this.name = name;
    this.generated = generated;
  }
}
