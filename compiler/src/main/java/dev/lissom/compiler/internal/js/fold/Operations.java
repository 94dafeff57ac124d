package dev.lissom.compiler.internal.js.fold;

import dev.lissom.compiler.internal.js.tree.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators, on values that may or may not be known. What would throw is left to run time. */
final class Operations {
  private static final int MAX_BIG_INT_BITS = 1 << 14;

  private Operations() {}

  static Value unary(Operator operator, Value operand) {
    boolean known = operand.isKnown();
    return switch (operator) {
      case VOID -> Value.UNDEFINED;
      case NOT -> known ? Value.of(!operand.isTruthy()) : Value.SOME_BOOLEAN;
      case DELETE -> known ? Value.of(true) : Value.SOME_BOOLEAN;
      case TYPEOF -> known ? Value.of(typeOf(operand)) : Value.SOME_STRING;
      default -> known ? numeric(operator, operand) : Value.SOME_NUMBER;
    };
  }

  /** Any infix operator but the logical ones. */
  static Value binary(Operator operator, Value left, Value right) {
    boolean known = left.isKnown() && right.isKnown();
    return switch (operator) {
      case IN, INSTANCEOF -> Value.SOME_BOOLEAN;
      case EQUAL,
          NOT_EQUAL,
          STRICT_EQUAL,
          STRICT_NOT_EQUAL,
          LESS,
          GREATER,
          LESS_OR_EQUAL,
          GREATER_OR_EQUAL ->
          known ? Value.of(compare(operator, left, right)) : Value.SOME_BOOLEAN;
      case ADD -> known ? add(left, right) : typeOfSum(left, right);
      default -> known ? arithmetic(operator, left, right) : Value.SOME_NUMBER;
    };
  }

  private static String typeOf(Value value) {
    if (value.isString()) {
      return "string";
    }
    if (value.isNumber()) {
      return "number";
    }
    if (value.is(Value.Type.BOOLEAN)) {
      return "boolean";
    }
    if (isBigInt(value)) {
      return "bigint";
    }
    return value.is(Value.Type.UNDEFINED) ? "undefined" : "object";
  }

  private static Value numeric(Operator operator, Value operand) {
    if (isBigInt(operand)) {
      return switch (operator) {
        case NEGATE -> Value.of(operand.asBigInt().negate());
        case BIT_NOT -> Value.of(operand.asBigInt().not());
        default -> Value.SOME_NUMBER;
      };
    }
    return switch (operator) {
      case NEGATE -> Value.of(-operand.asNumber());
      case BIT_NOT -> Value.of(~operand.asInt32());
      default -> Value.of(operand.asNumber());
    };
  }

  private static Value add(Value left, Value right) {
    return isTextual(left) || isTextual(right)
        ? Value.concat(left, right)
        : arithmetic(Operator.ADD, left, right);
  }

  private static Value typeOfSum(Value left, Value right) {
    if (left.isString() || right.isString()) {
      return Value.SOME_STRING;
    }
    return left.isNumber() && right.isNumber()
        ? Value.SOME_NUMBER
        : Value.SOME_NUMBER.or(Value.SOME_STRING);
  }

  private static Value arithmetic(Operator operator, Value left, Value right) {
    if (isBigInt(left) || isBigInt(right)) {
      BigInteger result =
          isBigInt(left) && isBigInt(right)
              ? bigArithmetic(operator, left.asBigInt(), right.asBigInt())
              : null;
      return result == null || result.bitLength() > MAX_BIG_INT_BITS
          ? Value.SOME_NUMBER
          : Value.of(result);
    }
    double a = left.asNumber();
    double b = right.asNumber();
    return switch (operator) {
      case ADD -> Value.of(a + b);
      case SUBTRACT -> Value.of(a - b);
      case MULTIPLY -> Value.of(a * b);
      case DIVIDE -> Value.of(a / b);
      case REMAINDER -> Value.of(a % b);
      case POWER -> Value.of(StrictMath.pow(a, b));
      default -> Value.of((double) bitwise(operator, left.asInt32(), right.asInt32()));
    };
  }

  private static long bitwise(Operator operator, int a, int b) {
    return switch (operator) {
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case SHIFT_LEFT -> (int) (Integer.toUnsignedLong(a) << (b & 31));
      case SHIFT_RIGHT -> a >> b;
      default -> Integer.toUnsignedLong(a >>> b);
    };
  }

  private static @Nullable BigInteger bigArithmetic(Operator operator, BigInteger a, BigInteger b) {
    boolean small = b.bitLength() < Short.SIZE;
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? null : a.divide(b);
      case REMAINDER -> b.signum() == 0 ? null : a.remainder(b);
      case POWER ->
          small && b.signum() >= 0 && b.longValue() * a.bitLength() <= MAX_BIG_INT_BITS
              ? a.pow(b.intValue())
              : null;
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case BIT_XOR -> a.xor(b);
      case SHIFT_LEFT -> small ? a.shiftLeft(b.intValue()) : null;
      case SHIFT_RIGHT -> small ? a.shiftRight(b.intValue()) : null;
      default -> null;
    };
  }

  private static boolean compare(Operator operator, Value left, Value right) {
    return switch (operator) {
      case STRICT_EQUAL -> strictlyEqual(left, right);
      case STRICT_NOT_EQUAL -> !strictlyEqual(left, right);
      case EQUAL -> looselyEqual(left, right);
      case NOT_EQUAL -> !looselyEqual(left, right);
      case LESS -> order(left, right) < 0;
      case GREATER -> order(left, right) > 0;
      case LESS_OR_EQUAL -> order(left, right) <= 0;
      default -> order(left, right) >= 0;
    };
  }

  private static boolean strictlyEqual(Value left, Value right) {
    return (left.isNumber() && right.isNumber()) ? order(left, right) == 0 : left.isSame(right);
  }

  private static boolean looselyEqual(Value left, Value right) {
    if (left.isNullish() || right.isNullish()) {
      return left.isNullish() && right.isNullish();
    }
    return (left.is(Value.Type.REGEX) && right.is(Value.Type.REGEX))
        ? left.isSame(right)
        : order(left, right) == 0;
  }

  /** Negative, zero or positive, or NaN where the two have no order. */
  private static double order(Value left, Value right) {
    if (isTextual(left) && isTextual(right)) {
      return left.asText().compareTo(right.asText());
    }
    double a = left.asNumber();
    double b = right.asNumber();
    if (a != b) {
      return a - b;
    }
    BigInteger exactLeft = exactly(left);
    BigInteger exactRight = exactly(right);
    return exactLeft != null && exactRight != null && (isBigInt(left) || isBigInt(right))
        ? exactLeft.compareTo(exactRight)
        : 0;
  }

  /** The value as an integer, for big integers that differ by less than a double can show. */
  private static @Nullable BigInteger exactly(Value value) {
    if (isBigInt(value)) {
      return value.asBigInt();
    }
    if (value.isString()) {
      return NumericText.toBigInt(value.asText());
    }
    double number = value.asNumber();
    return Double.isFinite(number) ? new BigDecimal(number).toBigInteger() : null;
  }

  private static boolean isTextual(Value value) {
    return value.isString() || value.is(Value.Type.REGEX);
  }

  private static boolean isBigInt(Value value) {
    return value.is(Value.Type.BIG_INT);
  }
}
