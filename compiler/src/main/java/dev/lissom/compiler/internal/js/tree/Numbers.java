package dev.lissom.compiler.internal.js.tree;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Spells numbers as JavaScript does. {@link Double#toString} differs between JDK releases. */
public final class Numbers {
  /** Every decimal of fewer digits than this has a double of its own. */
  private static final double EXACT_LIMIT = 1e15;

  private Numbers() {}

  /** The result of {@code String(value)}. */
  public static String format(double value) {
    if (Math.abs(value) < EXACT_LIMIT && value == (long) value) {
      return Long.toString((long) value);
    }
    if (Double.isNaN(value)) {
      return "NaN";
    }
    if (value < 0) {
      return "-" + format(-value);
    }
    return Double.isInfinite(value) ? "Infinity" : shortest(value);
  }

  /** The fewest digits that read back as the value. */
  private static String shortest(double value) {
    double scale = 10;
    for (int places = 1; places <= 15 && value * scale < EXACT_LIMIT; places++, scale *= 10) {
      double scaled = Math.rint(value * scale);
      if (scaled / scale == value) {
        String digits = Long.toString((long) scaled);
        return layOut(digits, digits.length() - places);
      }
    }
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) != value) {
        // Above a power of two the doubles are further apart, so a further decimal may still fit.
        rounded = exact.round(new MathContext(precision, RoundingMode.UP));
      }
      if (Double.parseDouble(rounded.toString()) == value) {
        BigDecimal trimmed = rounded.stripTrailingZeros();
        return layOut(trimmed.unscaledValue().toString(), trimmed.precision() - trimmed.scale());
      }
    }
  }

  /** Writes digits whose decimal point comes after the first {@code point} of them. */
  private static String layOut(String digits, int point) {
    int count = digits.length();
    if (point > 21 || point <= -6) {
      String mantissa = count == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
      return mantissa + (point > 0 ? "e+" : "e") + (point - 1);
    }
    if (point <= 0) {
      return "0." + "0".repeat(-point) + digits;
    }
    return point >= count
        ? digits + "0".repeat(point - count)
        : digits.substring(0, point) + "." + digits.substring(point);
  }
}
