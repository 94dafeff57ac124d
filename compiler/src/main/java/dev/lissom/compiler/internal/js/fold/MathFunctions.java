package dev.lissom.compiler.internal.js.fold;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The functions of {@code Math}, built on {@link StrictMath} so that every machine agrees. */
final class MathFunctions {
  /** Past this, 1 is lost beside the square of a number. */
  private static final double HUGE = 0x1p28;

  private static final double LN2 = 0.6931471805599453;

  private MathFunctions() {}

  static Value apply(String path, double x, double y) {
    return switch (path) {
      case "Math.abs" -> Value.of(Math.abs(x));
      case "Math.sign" -> Value.of(Math.signum(x));
      case "Math.ceil" -> Value.of(Math.ceil(x));
      case "Math.floor" -> Value.of(Math.floor(x));
      case "Math.trunc" -> Value.of(x < 0 ? Math.ceil(x) : Math.floor(x));
      case "Math.round" -> Value.of(round(x));
      case "Math.fround" -> Value.of((float) x);
      case "Math.sqrt" -> Value.of(StrictMath.sqrt(x));
      case "Math.cbrt" -> Value.of(StrictMath.cbrt(x));
      case "Math.pow" -> Value.of(StrictMath.pow(x, y));
      case "Math.exp" -> Value.of(x == 1 ? Math.E : StrictMath.exp(x));
      case "Math.expm1" -> Value.of(StrictMath.expm1(x));
      case "Math.log" -> Value.of(StrictMath.log(x));
      case "Math.log1p" -> Value.of(StrictMath.log1p(x));
      case "Math.log2" -> Value.of(log2(x));
      case "Math.log10" -> Value.of(StrictMath.log10(x));
      case "Math.sin" -> Value.of(StrictMath.sin(x));
      case "Math.cos" -> Value.of(StrictMath.cos(x));
      case "Math.tan" -> Value.of(StrictMath.tan(x));
      case "Math.asin" -> Value.of(StrictMath.asin(x));
      case "Math.acos" -> Value.of(StrictMath.acos(x));
      case "Math.atan" -> Value.of(StrictMath.atan(x));
      case "Math.atan2" -> Value.of(StrictMath.atan2(x, y));
      case "Math.sinh" -> Value.of(StrictMath.sinh(x));
      case "Math.cosh" -> Value.of(StrictMath.cosh(x));
      case "Math.tanh" -> Value.of(StrictMath.tanh(x));
      case "Math.asinh" -> Value.of(Math.copySign(asinh(Math.abs(x)), x));
      case "Math.acosh" -> Value.of(acosh(x));
      case "Math.atanh" -> Value.of(Math.copySign(atanh(Math.abs(x)), x));
      default -> Value.UNKNOWN;
    };
  }

  /** Halves go up, and a zero keeps the sign of what was rounded. */
  private static double round(double x) {
    double floor = Math.floor(x);
    return Math.copySign(x - floor >= 0.5 ? floor + 1 : floor, x);
  }

  /** Finds the binary digits one at a time: squaring a number doubles its logarithm. */
  private static double log2(double x) {
    if (x <= 0 || !Double.isFinite(x)) {
      return StrictMath.log(x);
    }
    int bits = 128;
    int shift = x < Double.MIN_NORMAL ? Long.SIZE : 0;
    int exponent = Math.getExponent(Math.scalb(x, shift)) - shift;
    BigInteger mantissa = new BigDecimal(Math.scalb(x, bits - exponent)).toBigInteger();
    BigInteger logarithm = BigInteger.valueOf(exponent).shiftLeft(bits);
    for (int bit = bits - 1; bit >= 0; bit--) {
      mantissa = mantissa.multiply(mantissa).shiftRight(bits);
      if (mantissa.testBit(bits + 1)) {
        mantissa = mantissa.shiftRight(1);
        logarithm = logarithm.setBit(bit);
      }
    }
    return Math.scalb(logarithm.doubleValue(), -bits);
  }

  // The inverse hyperbolic functions take, in each range, the form that cancels least.

  private static double asinh(double x) {
    if (x > HUGE) {
      return StrictMath.log(x) + LN2;
    }
    double root = StrictMath.sqrt(x * x + 1);
    return x > 2
        ? StrictMath.log(2 * x + 1 / (root + x))
        : StrictMath.log1p(x + x * x / (1 + root));
  }

  private static double acosh(double x) {
    if (x >= HUGE) {
      return StrictMath.log(x) + LN2;
    }
    if (x > 2) {
      return StrictMath.log(2 * x - 1 / (x + StrictMath.sqrt(x * x - 1)));
    }
    double excess = x - 1;
    return x < 1
        ? Double.NaN
        : StrictMath.log1p(excess + StrictMath.sqrt(2 * excess + excess * excess));
  }

  private static double atanh(double x) {
    return 0.5 * StrictMath.log1p(x < 0.5 ? 2 * x + 2 * x * x / (1 - x) : 2 * x / (1 - x));
  }
}
