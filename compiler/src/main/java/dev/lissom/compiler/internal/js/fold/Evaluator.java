package dev.lissom.compiler.internal.js.fold;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out what is certain about an expression. A name that is never updated stands for its
 * initialiser, whose value is kept on the binding: so the kinds of the bindings must be final.
 */
public final class Evaluator {
  /** Bindings whose values were needed and not at hand. A stack, as chains of them can be long. */
  private final Deque<Binding> needed = new ArrayDeque<>(0);

  /** Bindings that wait for others; to meet one again is to have found a cycle. */
  private @Nullable Set<Binding> waiting;

  private Evaluator() {}

  public static Value evaluate(Expression expression) {
    Evaluator evaluator = new Evaluator();
    Value value = evaluator.of(expression);
    while (!evaluator.needed.isEmpty()) {
      evaluator.resolveNeeded();
      value = evaluator.of(expression);
    }
    return value;
  }

  private void resolveNeeded() {
    waiting = new HashSet<>();
    while (!needed.isEmpty()) {
      Binding binding = needed.getFirst();
      if (binding.value != null) {
        needed.removeFirst();
        continue;
      }
      waiting.add(binding);
      int count = needed.size();
      Value value = of(requireNonNull(binding.initial));
      if (needed.size() == count) {
        binding.value = value;
      }
    }
  }

  /** Visits every operand that may count, so that one pass finds all the bindings it needs. */
  private Value of(Expression node) {
    return switch (node.kind()) {
      case IDENTIFIER -> name((Identifier) node);
      case STRING_LITERAL -> Value.of(((StringLiteral) node).value);
      case NUMBER_LITERAL -> Value.of(((NumberLiteral) node).value);
      case BOOLEAN_LITERAL -> Value.of(((BooleanLiteral) node).value);
      case NULL_LITERAL -> Value.NULL;
      case REGEX_LITERAL -> Value.of((RegexLiteral) node);
      case BIG_INT_LITERAL -> bigInt((BigIntLiteral) node);
      case TEMPLATE_LITERAL -> template((TemplateLiteral) node);
      case FUNCTION -> Value.SOME_FUNCTION;
      case UNARY -> Operations.unary(((Unary) node).operator, of(((Unary) node).argument));
      case BINARY -> binary((Binary) node);
      case CONDITIONAL -> conditional((Conditional) node);
      case MEMBER -> member((Member) node);
      case CALL -> call((Call) node);
      default -> Value.UNKNOWN;
    };
  }

  private Value name(Identifier node) {
    Binding binding = node.binding;
    if (binding == null) {
      return node.name.equals("undefined") ? Value.UNDEFINED : Value.UNKNOWN;
    }
    if (binding.eachIndex) {
      return Value.SOME_NUMBER;
    }
    if (!holdsInitial(binding)) {
      return Value.UNKNOWN;
    }
    if (binding.value != null) {
      return binding.value;
    }
    if (waiting == null || !waiting.contains(binding)) {
      needed.addFirst(binding);
    }
    return Value.UNKNOWN;
  }

  private static boolean holdsInitial(Binding binding) {
    return binding.initial != null
        && !binding.isUpdated()
        && !binding.kind.isProp()
        && !binding.destructured;
  }

  private static Value bigInt(BigIntLiteral node) {
    BigInteger value = NumericText.toBigInt(node.digits);
    return value == null ? Value.SOME_NUMBER : Value.of(value);
  }

  private Value template(TemplateLiteral node) {
    Value text = Value.of(node.quasis.get(0).cooked());
    for (int i = 0; i < node.expressions.size(); i++) {
      text = Operations.binary(Operator.ADD, text, of(node.expressions.get(i)));
      text = Operations.binary(Operator.ADD, text, Value.of(node.quasis.get(i + 1).cooked()));
    }
    return text;
  }

  private Value binary(Binary node) {
    Value left = of(node.left);
    Value right = of(node.right);
    if (!node.operator.isLogical()) {
      return Operations.binary(node.operator, left, right);
    }
    if (!left.isKnown()) {
      return left.or(right);
    }
    boolean decided =
        switch (node.operator) {
          case AND -> !left.isTruthy();
          case OR -> left.isTruthy();
          default -> !left.isNullish();
        };
    return decided ? left : right;
  }

  private Value conditional(Conditional node) {
    Value test = of(node.test);
    if (test.isKnown()) {
      return of(test.isTruthy() ? node.consequent : node.alternate);
    }
    return of(node.consequent).or(of(node.alternate));
  }

  private static Value member(Member node) {
    return "Math".equals(namespace(node.object)) && plainProperty(node) instanceof Identifier name
        ? Globals.mathConstant(name.name)
        : Value.UNKNOWN;
  }

  private Value call(Call node) {
    Rune rune = Rune.of(node);
    if (rune != null) {
      return rune(rune, node.arguments);
    }
    String path = globalPath(node.callee);
    if (path == null) {
      return Value.UNKNOWN;
    }
    List<Value> arguments = new ArrayList<>(node.arguments.size());
    for (Expression argument : node.arguments) {
      if (argument.kind() == Kind.SPREAD) {
        return Value.UNKNOWN;
      }
      arguments.add(of(argument));
    }
    return Globals.call(path, arguments);
  }

  private Value rune(Rune rune, List<Expression> arguments) {
    return switch (rune) {
      case STATE, STATE_RAW, STATE_DEEP, DERIVED, DERIVED_DEEP ->
          arguments.isEmpty() ? Value.UNDEFINED : of(arguments.get(0));
      case DERIVED_BY ->
          !arguments.isEmpty()
                  && arguments.get(0) instanceof FunctionNode function
                  && function.body instanceof Expression result
              ? of(result)
              : Value.UNKNOWN;
      case PROPS_ID -> Value.SOME_STRING;
      case EFFECT_TRACKING -> Value.SOME_BOOLEAN;
      default -> Value.UNKNOWN;
    };
  }

  private static @Nullable String globalPath(Expression callee) {
    if (!(callee instanceof Member member)) {
      return namespace(callee);
    }
    String namespace = namespace(member.object);
    return namespace != null && plainProperty(member) instanceof Identifier property
        ? namespace + "." + property.name
        : null;
  }

  private static @Nullable Expression plainProperty(Member node) {
    return node.computed ? null : node.property;
  }

  private static @Nullable String namespace(Expression node) {
    return node instanceof Identifier name && name.binding == null && Globals.isNamespace(name.name)
        ? name.name
        : null;
  }
}
