package dev.lissom.compiler.internal.js.fold;

import dev.lissom.compiler.internal.source.Spaces;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers from strings, by JavaScript's rules. */
public final class NumericText {
  /** More digits than this overflow a double in any radix, and are slow to convert. */
  private static final int MOST_DIGITS = 1100;

  private NumericText() {}

  /** {@code Number(text)}. */
  public static double toNumber(String text) {
    String trimmed = Spaces.trim(text);
    if (trimmed.isEmpty()) {
      return 0;
    }
    int radix = radixOf(trimmed);
    if (radix != 10) {
      boolean valid = trimmed.length() > 2 && digitsEnd(trimmed, 2, radix) == trimmed.length();
      return valid ? magnitude(trimmed.substring(2), radix) : Double.NaN;
    }
    return decimalEnd(trimmed) == trimmed.length() ? Double.parseDouble(trimmed) : Double.NaN;
  }

  /**
   * The integer that unsigned digits spell, after any prefix such as {@code 0x}; absent if they are
   * invalid or too many.
   */
  static @Nullable BigInteger toBigInt(String text) {
    int radix = radixOf(text);
    int start = radix == 10 ? 0 : 2;
    int end = digitsEnd(text, start, radix);
    return (end > start && end == text.length() && end <= MOST_DIGITS)
        ? new BigInteger(text.substring(start), radix)
        : null;
  }

  static double parseFloat(String text) {
    String trimmed = Spaces.trim(text);
    int end = decimalEnd(trimmed);
    return end == 0 ? Double.NaN : Double.parseDouble(trimmed.substring(0, end));
  }

  /** A radix of 0 is worked out from the text. */
  static double parseInt(String text, int requestedRadix) {
    String trimmed = Spaces.trim(text);
    String digits = trimmed.substring(signEnd(trimmed, 0));
    int radix = requestedRadix == 0 ? 10 : requestedRadix;
    if ((requestedRadix == 0 || radix == 16) && radixOf(digits) == 16) {
      radix = 16;
      digits = digits.substring(2);
    }
    int end = digitsEnd(digits, 0, radix);
    if (end == 0) {
      return Double.NaN;
    }
    double magnitude = magnitude(digits.substring(0, end), radix);
    return trimmed.startsWith("-") ? -magnitude : magnitude;
  }

  private static double magnitude(String digits, int radix) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.length() - start > MOST_DIGITS
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits.substring(start), radix).doubleValue();
  }

  private static int radixOf(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** Where the longest decimal at the start of the text ends; 0 if there is none. */
  private static int decimalEnd(String text) {
    int start = signEnd(text, 0);
    if (text.startsWith("Infinity", start)) {
      return start + "Infinity".length();
    }
    int end = digitsEnd(text, start, 10);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      end = digitsEnd(text, end + 1, 10);
      digits = end - start - 1;
    }
    if (digits == 0) {
      return 0;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = signEnd(text, end + 1);
      int exponentEnd = digitsEnd(text, exponent, 10);
      return exponentEnd > exponent ? exponentEnd : end;
    }
    return end;
  }

  private static int signEnd(String text, int start) {
    return text.startsWith("+", start) || text.startsWith("-", start) ? start + 1 : start;
  }

  private static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 128
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }
}
