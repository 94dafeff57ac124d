package dev.lissom.compiler.internal.js.fold;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Numbers;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The types that an expression may have, and its value where only one is possible. */
public final class Value {
  /** The types; a regular expression is the only object that can be known. */
  enum Type {
    UNDEFINED(1),
    NULL(2),
    BOOLEAN(4),
    NUMBER(8),
    BIG_INT(16),
    STRING(32),
    REGEX(64),
    FUNCTION(128),
    UNKNOWN(256);

    private final int bit;

    Type(int bit) {
      this.bit = bit;
    }
  }

  /** Longer text is left to run time, since a few lines can double it without end. */
  private static final int LONGEST_TEXT = 1 << 20;

  static final Value UNKNOWN = some(Type.UNKNOWN);
  static final Value SOME_BOOLEAN = some(Type.BOOLEAN);
  static final Value SOME_NUMBER = some(Type.NUMBER);
  static final Value SOME_STRING = some(Type.STRING);
  static final Value SOME_FUNCTION = some(Type.FUNCTION);
  static final Value UNDEFINED = known(Type.UNDEFINED, "undefined");
  static final Value NULL = known(Type.NULL, "null");
  private static final Value TRUE = known(Type.BOOLEAN, true);
  private static final Value FALSE = known(Type.BOOLEAN, false);

  private final int types;
  private final @Nullable Object constant;

  private Value(int types, @Nullable Object constant) {
    this.types = types;
    this.constant = constant;
  }

  static Value of(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Value of(double value) {
    return known(Type.NUMBER, value);
  }

  static Value of(BigInteger value) {
    return known(Type.BIG_INT, value);
  }

  static Value of(String value) {
    return known(Type.STRING, value);
  }

  static Value of(RegexLiteral value) {
    return known(Type.REGEX, value);
  }

  /** The texts of two known values, joined. */
  static Value concat(Value left, Value right) {
    Object first = left.text();
    Object second = right.text();
    int firstLength = Concatenation.lengthOf(first);
    int secondLength = Concatenation.lengthOf(second);
    if (firstLength == 0 || secondLength == 0) {
      return known(Type.STRING, firstLength == 0 ? second : first);
    }
    return firstLength + secondLength > LONGEST_TEXT
        ? SOME_STRING
        : known(Type.STRING, new Concatenation(first, second));
  }

  /** Whether the expression always has one and the same value. */
  public boolean isKnown() {
    return constant != null;
  }

  /** Whether the value is never {@code null} or {@code undefined}. */
  public boolean isDefined() {
    return (types & (Type.UNDEFINED.bit | Type.NULL.bit | Type.UNKNOWN.bit)) == 0;
  }

  public boolean isString() {
    return is(Type.STRING);
  }

  boolean isNumber() {
    return is(Type.NUMBER);
  }

  public boolean isFunction() {
    return is(Type.FUNCTION);
  }

  /** Whether the value is never an object that could be made into state. */
  public boolean isPrimitive() {
    return (types & Type.UNKNOWN.bit) == 0;
  }

  /** Whether the value is known to be {@code null} or {@code undefined}. */
  public boolean isNullish() {
    return is(Type.NULL) || is(Type.UNDEFINED);
  }

  /** {@code Boolean(value)}, for a known value. */
  public boolean isTruthy() {
    if (constant instanceof Boolean value) {
      return value;
    }
    if (constant instanceof Double value) {
      return value != 0 && !value.isNaN();
    }
    if (constant instanceof BigInteger value) {
      return value.signum() != 0;
    }
    return !isNullish() && !"".equals(constant);
  }

  /** {@code String(value)}, for a known value. */
  public String asText() {
    if (constant instanceof Double value) {
      return Numbers.format(value);
    }
    if (constant instanceof RegexLiteral regex) {
      char[] flags = regex.flags.toCharArray();
      Arrays.sort(flags);
      return "/" + regex.pattern + "/" + new String(flags);
    }
    return requireNonNull(constant).toString();
  }

  /** {@code Number(value)}, for a known value. */
  double asNumber() {
    if (constant instanceof Number value) {
      return value.doubleValue();
    }
    if (constant instanceof Boolean value) {
      return value ? 1 : 0;
    }
    return is(Type.NULL) ? 0 : NumericText.toNumber(asText());
  }

  /** The value as the bitwise operators see it. */
  int asInt32() {
    return (int) (long) (asNumber() % 0x1p32);
  }

  BigInteger asBigInt() {
    return (BigInteger) requireNonNull(constant);
  }

  boolean is(Type type) {
    return types == type.bit;
  }

  /** Whether both are the same known value, as {@code Object.is} would say. */
  boolean isSame(Value other) {
    if (types != other.types || constant == null || other.constant == null) {
      return false;
    }
    return isString() ? asText().equals(other.asText()) : constant.equals(other.constant);
  }

  /** What is known of something that is either this or the other. */
  Value or(Value other) {
    return isSame(other) ? this : new Value(types | other.types, null);
  }

  private Object text() {
    return constant instanceof Concatenation ? constant : asText();
  }

  private static Value some(Type type) {
    return new Value(type.bit, null);
  }

  private static Value known(Type type, Object constant) {
    return new Value(type.bit, constant);
  }
}
