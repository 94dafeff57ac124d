package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.template.tree.Directive;
import java.util.List;

/** {@code bind:}, of a variable or of a pair of functions. */
final class Bindings {
  private final Output out;

  Bindings(Output out) {
    this.out = out;
  }

  /** The value that the binding gives to its element or component. */
  void given(Directive binding) {
    List<Expression> pair = pairOf(binding);
    if (pair.isEmpty()) {
      out.value(binding.requiredValue());
    } else {
      out.put("$$L.accessors(").value(pair.get(0)).put(", ").value(pair.get(1)).put(")");
    }
  }

  /** Marks the variable of a binding that was {@link #given} as one that changes. */
  void changes(Directive binding) {
    if (pairOf(binding).isEmpty()) {
      receives(binding, Output.ANY);
    }
  }

  /**
   * Assigns a value. The markup that follows may count on a variable's {@code bind:this}; any other
   * assignment is in a branch that leads nowhere, so that it narrows nothing.
   */
  void receives(Directive binding, String value) {
    List<Expression> pair = pairOf(binding);
    Expression target = binding.requiredValue().expression;
    if (!pair.isEmpty()) {
      out.read(pair.get(0));
      out.put("$$L.receive(" + value + ", ").value(pair.get(1)).put(");\n");
    } else if (isUntyped(target) || (binding.name.equals("this") && isName(target))) {
      out.value(target).put(" = " + value + ";\n");
    } else if (!Missing.is(target)) {
      out.put("if (" + Output.ANY + ") { (").value(target).put(") = " + value + "; throw 0; }\n");
    }
  }

  private static boolean isName(Expression target) {
    return target instanceof Identifier && !Missing.is(target);
  }

  /** Whether this is declared as {@code let name;}, and so has the type of what it is given. */
  private boolean isUntyped(Expression target) {
    return target instanceof Identifier name
        && name.binding != null
        && name.binding.declaration instanceof Declarator declarator
        && declarator.init == null
        && out.isTypeScript
        && out.extents.annotationOf(declarator.target) == null;
  }

  private static List<Expression> pairOf(Directive binding) {
    return binding.requiredValue().expression instanceof Sequence pair
            && pair.expressions.size() == 2
        ? pair.expressions
        : List.of();
  }
}
