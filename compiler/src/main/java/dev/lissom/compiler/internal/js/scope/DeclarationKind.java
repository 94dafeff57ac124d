package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.tree.VariableKeyword;

/** How a name is declared. */
public enum DeclarationKind {
  VAR,
  /** {@code let}, a class, or the parameter of a {@code catch}. */
  LET,
  /** {@code const}, or a name that the markup declares. */
  CONST,
  USING,
  /** A function or a snippet. */
  FUNCTION,
  IMPORT,
  PARAMETER,
  REST_PARAMETER,
  /** Declared by the compiler: a store subscription, {@code $$props} and the like. */
  SYNTHETIC;

  public static DeclarationKind of(VariableKeyword keyword) {
    return switch (keyword) {
      case VAR -> VAR;
      case LET -> LET;
      case CONST -> CONST;
      case USING, AWAIT_USING -> USING;
    };
  }
}
