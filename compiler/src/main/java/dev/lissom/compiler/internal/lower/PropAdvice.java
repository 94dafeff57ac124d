package dev.lissom.compiler.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells the {@code $prop} that a declaration which is none was meant to be. */
final class PropAdvice {
  private PropAdvice() {}

  /** Absent unless the declarator is a near miss. */
  static @Nullable String of(Source source, Declarator declarator) {
    Expression value = declarator.init;
    if (!(declarator.target instanceof Identifier name)) {
      return AddedRune.calledBy(value) == AddedRune.PROP
              && declarator.target instanceof ObjectPattern
          ? "For several props, write `let { … } = $props()`. To take one apart, write `let name = $prop()` and `let { … } = $derived(name)`."
          : null;
    }
    String form = null;
    if (value instanceof Binary either && either.operator.isLogical() && isProp(either.left)) {
      form = withFallback(source, either.left, source.slice(either.right));
    } else if (value instanceof Call call && AddedRune.propCalledBy(call) != null) {
      form = call.arguments.size() == 2 ? withOptions(source, call) : null;
    } else if (value instanceof Call call
        && call.callee instanceof Member method
        && isProp(method.object)) {
      form = withMethod(source, call, method);
    }
    return form == null ? null : "Write `let " + name.name + " = " + form + "`.";
  }

  /** The call of the rune itself, in a value that there is advice for. */
  static Expression callIn(Expression value) {
    Expression prop =
        value instanceof Binary either ? either.left : ((Member) ((Call) value).callee).object;
    return requireNonNull(AddedRune.withoutAlias(prop));
  }

  private static boolean isProp(Expression value) {
    AddedRune rune = AddedRune.propCalledBy(value);
    return rune != null && rune != AddedRune.PROP_REST;
  }

  private static String withFallback(Source source, Expression prop, String fallback) {
    Call call = (Call) requireNonNull(AddedRune.withoutAlias(prop));
    return source.slice(call.callee)
        + '('
        + fallback
        + ')'
        + source.text.substring(call.end, prop.end);
  }

  /** {@code $prop(fallback, { name, bindable })}, or {@code $prop('name', fallback)}. */
  private static @Nullable String withOptions(Source source, Call call) {
    if (AddedRune.calledBy(call) == null || !isProp(call)) {
      return null;
    }
    String rune = source.slice(call.callee);
    String first = source.slice(call.arguments.get(0));
    String fallback = first.equals("undefined") ? "" : first;
    Expression second = call.arguments.get(1);
    if (!(second instanceof ObjectLiteral options)) {
      return call.arguments.get(0) instanceof StringLiteral
          ? rune + '(' + source.slice(second) + ").as(" + first + ')'
          : null;
    }
    String alias = "";
    for (Node entry : options.properties) {
      if (entry instanceof Property option && !option.computed) {
        String key = String.valueOf(Patterns.keyName(option.key));
        if (key.startsWith("bind")) {
          rune = "$prop.bindable";
        } else if (List.of("name", "as", "alias", "attribute").contains(key)) {
          String name =
              option.value instanceof StringLiteral ? source.slice(option.value) : "'name'";
          alias = ".as(" + name + ')';
        }
      }
    }
    return rune + '(' + fallback + ')' + alias;
  }

  private static @Nullable String withMethod(Source source, Call call, Member method) {
    String argument = call.arguments.isEmpty() ? "" : source.slice(call.arguments.get(0));
    Call prop = (Call) requireNonNull(AddedRune.withoutAlias(method.object));
    return switch (String.valueOf(AddedRune.memberName(method))) {
      case "bindable", "bind" ->
          "$prop.bindable" + source.text.substring(prop.callee.end, method.object.end);
      case "default", "or" -> withFallback(source, method.object, argument);
      case "alias", "name", "named", "from" -> source.slice(prop) + ".as(" + argument + ')';
      case "rest" -> "$prop.rest()";
      default -> null;
    };
  }
}
