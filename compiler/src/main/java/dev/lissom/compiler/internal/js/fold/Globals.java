package dev.lissom.compiler.internal.js.fold;

import java.util.List;

/** The built-in functions and constants that have no effects and a type that is certain. */
final class Globals {
  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  private Globals() {}

  static boolean isNamespace(String name) {
    return switch (name) {
      case "Math", "Number", "String", "BigInt" -> true;
      default -> false;
    };
  }

  /** The value of {@code Math.name}. */
  static Value mathConstant(String name) {
    return switch (name) {
      case "PI" -> Value.of(Math.PI);
      case "E" -> Value.of(Math.E);
      case "LN2" -> Value.of(0.6931471805599453);
      case "LN10" -> Value.of(2.302585092994046);
      case "LOG2E" -> Value.of(1.4426950408889634);
      case "LOG10E" -> Value.of(0.4342944819032518);
      case "SQRT2" -> Value.of(1.4142135623730951);
      case "SQRT1_2" -> Value.of(0.7071067811865476);
      default -> Value.UNKNOWN;
    };
  }

  /** The result of calling a function such as {@code String} or {@code Math.max}. */
  static Value call(String path, List<Value> arguments) {
    for (Value argument : arguments) {
      if (!argument.isKnown()) {
        // Any arguments show whether the function is one of these, and of which type.
        Value sample = apply(path, List.of());
        if (!sample.isPrimitive()) {
          return Value.UNKNOWN;
        }
        return sample.isString() ? Value.SOME_STRING : Value.SOME_NUMBER;
      }
    }
    return apply(path, arguments);
  }

  private static Value apply(String path, List<Value> arguments) {
    Value first = argument(arguments, 0);
    return switch (path) {
      case "BigInt", "Math.random", "Math.f16round" -> Value.SOME_NUMBER;
      case "String" -> Value.of(arguments.isEmpty() ? "" : first.asText());
      case "String.fromCharCode" -> fromCharCodes(arguments);
      case "String.fromCodePoint" -> fromCodePoints(arguments);
      case "Number" -> Value.of(arguments.isEmpty() ? 0 : first.asNumber());
      case "Number.parseFloat" -> Value.of(NumericText.parseFloat(first.asText()));
      case "Number.parseInt" ->
          Value.of(NumericText.parseInt(first.asText(), argument(arguments, 1).asInt32()));
      case "Number.isFinite" -> Value.of(first.isNumber() && Double.isFinite(first.asNumber()));
      case "Number.isNaN" -> Value.of(first.isNumber() && Double.isNaN(first.asNumber()));
      case "Number.isInteger" -> Value.of(isInteger(first));
      case "Number.isSafeInteger" ->
          Value.of(isInteger(first) && Math.abs(first.asNumber()) <= MAX_SAFE_INTEGER);
      case "Math.min", "Math.max" -> extreme(arguments, path.equals("Math.max"));
      case "Math.imul" -> Value.of((double) (first.asInt32() * argument(arguments, 1).asInt32()));
      case "Math.clz32" -> Value.of(Integer.numberOfLeadingZeros(first.asInt32()));
      default -> MathFunctions.apply(path, first.asNumber(), argument(arguments, 1).asNumber());
    };
  }

  private static Value argument(List<Value> arguments, int index) {
    return index < arguments.size() ? arguments.get(index) : Value.UNDEFINED;
  }

  private static boolean isInteger(Value value) {
    return value.isNumber() && value.asNumber() % 1 == 0;
  }

  private static Value extreme(List<Value> arguments, boolean largest) {
    double result = largest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    for (Value argument : arguments) {
      double number = argument.asNumber();
      result = largest ? Math.max(result, number) : Math.min(result, number);
    }
    return Value.of(result);
  }

  private static Value fromCharCodes(List<Value> codes) {
    StringBuilder text = new StringBuilder();
    for (Value code : codes) {
      text.append((char) code.asInt32());
    }
    return Value.of(text.toString());
  }

  private static Value fromCodePoints(List<Value> codes) {
    StringBuilder text = new StringBuilder();
    for (Value code : codes) {
      if (code.asNumber() != code.asInt32() || !Character.isValidCodePoint(code.asInt32())) {
        return Value.SOME_STRING;
      }
      text.appendCodePoint(code.asInt32());
    }
    return Value.of(text.toString());
  }
}
