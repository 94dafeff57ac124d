package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the getter and the setter that stand for a state field. A computed key is evaluated once.
 */
public final class FieldAccessors {
  private final Names names;
  private final List<Statement> hoisted;

  /** Carries a key from the getter to the setter. No code runs between them, so one will do. */
  private @Nullable Identifier lastKey;

  /**
   * Starts on a file.
   *
   * @param hoisted the declarations at the top of its module
   */
  public FieldAccessors(Names names, List<Statement> hoisted) {
    this.names = names;
    this.hoisted = hoisted;
  }

  public void add(
      StateFields.Field field,
      Expression get,
      Expression set,
      Rewriter script,
      List<Node> members) {
    boolean computed = field.name() == null;
    Expression first = field.key();
    Expression second = first;
    if (computed && !(Patterns.isLiteral(first) && isPrimitive(first))) {
      Expression key = script.expression(first);
      second = lastKey();
      first = assign(second, isPrimitive(key) ? key : rt("to_property_key", key));
    }
    members.add(new ClassMember(NOWHERE, NOWHERE, first, get, MemberForm.GETTER, computed, false));
    members.add(new ClassMember(NOWHERE, NOWHERE, second, set, MemberForm.SETTER, computed, false));
  }

  /** Whether its form shows that using it as a key runs no code. */
  private static boolean isPrimitive(Expression key) {
    return switch (key.kind()) {
      case TEMPLATE_LITERAL, UNARY, UPDATE -> true;
      case BINARY ->
          !((Binary) key).operator.isLogical()
              || (isPrimitive(((Binary) key).right) && isPrimitive(((Binary) key).left));
      case CONDITIONAL ->
          isPrimitive(((Conditional) key).consequent) && isPrimitive(((Conditional) key).alternate);
      case SEQUENCE -> {
        List<Expression> parts = ((Sequence) key).expressions;
        yield isPrimitive(parts.get(parts.size() - 1));
      }
      case AWAIT -> isPrimitive(((Await) key).argument);
      default -> Patterns.isLiteral(key) && key.kind() != Kind.REGEX_LITERAL;
    };
  }

  private Identifier lastKey() {
    if (lastKey == null) {
      lastKey = names.id("key");
      hoisted.add(varOf(lastKey, null));
    }
    return lastKey;
  }
}
