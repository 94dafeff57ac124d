package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.rt;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;

/** Tells which values can do without the proxy that makes state deeply reactive. */
final class Proxies {
  private Proxies() {}

  static boolean mayBeNeeded(Expression value) {
    if (value instanceof Identifier name && name.binding != null) {
      Binding binding = name.binding;
      return binding.reassigned
          || binding.kind.isProp()
          || binding.initial == null
          || binding.declarationKind == DeclarationKind.FUNCTION
          || mayBeObject(binding.initial);
    }
    return mayBeObject(value);
  }

  /** The value, in a proxy if it may need one. */
  static Expression wrap(Expression value) {
    return mayBeNeeded(value) ? rt("proxy", value) : value;
  }

  private static boolean mayBeObject(Expression value) {
    return switch (value.kind()) {
      case TEMPLATE_LITERAL, FUNCTION, UNARY -> false;
      case BINARY -> ((Binary) value).operator.isLogical();
      case IDENTIFIER -> !((Identifier) value).name.equals("undefined");
      default -> !Patterns.isLiteral(value);
    };
  }
}
