package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the literals of a range to the rules that {@code range.js} applies to all its values. */
final class RangeLiterals {
  private static final int MOST_VALUES = 1_000_000;

  /** How near to the end, in steps, a value is the end. */
  private static final double TOLERANCE = 1e-9;

  private enum Type {
    COMPUTED,
    NULLISH,
    NUMBER,
    CHARACTER,
    INVALID
  }

  private record Operand(Type type, double value) {
    Operand(Type type) {
      this(type, 0);
    }

    boolean isKnown() {
      return type == Type.NUMBER || type == Type.CHARACTER;
    }
  }

  private final Source source;
  private final RangeBlock block;

  RangeLiterals(Source source, RangeBlock block) {
    this.source = source;
    this.block = block;
  }

  /** Answers whether two literal bounds make the range count down. */
  boolean check(Span place) {
    Operand from = block.from == null ? new Operand(Type.NUMBER) : bound(block.from);
    Operand to = bound(block.to);
    boolean known = from.isKnown() && to.isKnown();
    if (known && from.type != to.type) {
      throw BlockExtensionCode.RANGE_INVALID_BOUND.at(block.to, source.slice(block.to));
    }
    boolean descends = known && block.from != null && to.value < from.value;
    Operand step =
        block.step == null
            ? new Operand(Type.NUMBER, descends ? -1 : 1)
            : step(block.step, from.type == Type.CHARACTER || to.type == Type.CHARACTER);
    if (known && step.isKnown() && count((to.value - from.value) / step.value) > MOST_VALUES) {
      throw BlockExtensionCode.RANGE_TOO_LARGE.at(place);
    }
    return descends;
  }

  /** The number or the code point that is written; {@code NaN} for anything else. */
  static double valueOf(Expression node) {
    Operand operand = operand(node);
    return operand.isKnown() ? operand.value : Double.NaN;
  }

  private double count(double steps) {
    double nearest = Math.rint(steps);
    if (Math.abs(steps - nearest) <= TOLERANCE) {
      return block.inclusive ? nearest + 1 : nearest;
    }
    return Math.floor(steps) + 1;
  }

  private Operand bound(Expression node) {
    Operand bound = operand(node);
    if (bound.type == Type.INVALID) {
      throw BlockExtensionCode.RANGE_INVALID_BOUND.at(node, source.slice(node));
    }
    return bound;
  }

  private Operand step(Expression node, boolean overCharacters) {
    Operand step = operand(node);
    boolean valid =
        step.type == Type.NUMBER
            && step.value != 0
            && (!overCharacters || step.value == Math.rint(step.value));
    if (!valid && step.type != Type.COMPUTED) {
      throw BlockExtensionCode.RANGE_INVALID_STEP.at(node, source.slice(node));
    }
    return step;
  }

  private static Operand operand(Expression node) {
    return switch (node.kind()) {
      case NUMBER_LITERAL -> {
        double value = ((NumberLiteral) node).value;
        yield new Operand(Double.isFinite(value) ? Type.NUMBER : Type.INVALID, value);
      }
      case STRING_LITERAL -> character(((StringLiteral) node).value);
      case TEMPLATE_LITERAL -> {
        List<Quasi> texts = ((TemplateLiteral) node).quasis;
        yield texts.size() == 1 ? character(texts.get(0).cooked()) : new Operand(Type.COMPUTED);
      }
      case UNARY -> signed((Unary) node);
      case NULL_LITERAL -> new Operand(Type.NULLISH);
      case IDENTIFIER ->
          switch (((Identifier) node).name) {
            case "undefined" -> new Operand(Type.NULLISH);
            case "NaN", "Infinity" -> new Operand(Type.INVALID);
            default -> new Operand(Type.COMPUTED);
          };
      case BIG_INT_LITERAL,
          BOOLEAN_LITERAL,
          REGEX_LITERAL,
          ARRAY_LITERAL,
          OBJECT_LITERAL,
          FUNCTION ->
          new Operand(Type.INVALID);
      default -> new Operand(Type.COMPUTED);
    };
  }

  private static Operand character(@Nullable String text) {
    return text != null && text.codePointCount(0, text.length()) == 1
        ? new Operand(Type.CHARACTER, text.codePointAt(0))
        : new Operand(Type.INVALID);
  }

  private static Operand signed(Unary node) {
    Kind kind = node.argument.kind();
    boolean negated = node.operator == Operator.NEGATE;
    if ((negated || node.operator == Operator.PLUS)
        && (kind == Kind.NUMBER_LITERAL || kind == Kind.IDENTIFIER)) {
      Operand operand = operand(node.argument);
      if (operand.type != Type.NULLISH) {
        return new Operand(operand.type, negated ? -operand.value : operand.value);
      }
    }
    return new Operand(Type.COMPUTED);
  }
}
