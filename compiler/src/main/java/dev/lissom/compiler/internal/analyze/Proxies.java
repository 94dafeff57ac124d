package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;

/** Tells which values can do without the proxy that makes state deeply reactive. */
public final class Proxies {
  private Proxies() {}

  /** Whether the objects that are assigned to the variable get a proxy, in runes mode. */
  public static boolean areKeptBy(Binding binding) {
    return binding.kind == BindingKind.STATE
        || (binding.declaration instanceof Declarator declarator
            && Rune.of(declarator.init) == Rune.DERIVED_DEEP);
  }

  public static boolean mayBeNeeded(Expression value) {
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

  private static boolean mayBeObject(Expression value) {
    return switch (value.kind()) {
      case TEMPLATE_LITERAL, FUNCTION, UNARY -> false;
      case BINARY -> ((Binary) value).operator.isLogical();
      case IDENTIFIER -> !((Identifier) value).name.equals("undefined");
      default -> !Patterns.isLiteral(value);
    };
  }
}
