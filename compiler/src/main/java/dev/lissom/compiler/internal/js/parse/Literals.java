package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.RegexLiteral;
import java.math.BigInteger;
import java.util.Locale;

/** Reads the insides of strings, templates, numbers, regular expressions and unusual names. */
final class Literals {
  private static final int NO_CHARACTER = -1;

  private final char[] chars;

  /** Where the code ends; the character there is a NUL. */
  int limit;

  /** Just after what was read last. */
  int position;

  Literals(char[] chars) {
    this.chars = chars;
  }

  String string(int start) {
    char quote = chars[start];
    StringBuilder value = null;
    int from = start + 1;
    int i = from;
    for (char c = chars[i]; c != quote; c = chars[i]) {
      if (c == '\\' && i + 1 < limit) {
        value = (value == null ? new StringBuilder() : value).append(chars, from, i - from);
        escape(i, value);
        from = position;
        i = from;
      } else if (c == '\n' || c == '\r' || i >= limit) {
        throw Mistake.UNCLOSED.at(start, "string", "a matching quote on the same line");
      } else {
        i++;
      }
    }
    position = i + 1;
    return value == null
        ? new String(chars, from, i - from)
        : value.append(chars, from, i - from).toString();
  }

  /** Reads up to the closing backtick or the next substitution, and stops in front of it. */
  Quasi templateText(int start, boolean tagged) {
    boolean plain = true;
    int i = start;
    for (char c = chars[i]; c != '`' && (c != '$' || chars[i + 1] != '{'); c = chars[++i]) {
      if (i >= limit) {
        throw Mistake.UNCLOSED.at(start, "template", "a backtick");
      }
      if (c == '\r') {
        plain = false;
      } else if (c == '\\' && i + 1 < limit) {
        plain = false;
        i++;
      }
    }
    String raw = new String(chars, start, i - start);
    Quasi quasi =
        plain
            ? new Quasi(raw, raw)
            : new Quasi(raw.replace("\r\n", "\n").replace('\r', '\n'), cook(start, i, tagged));
    position = i;
    return quasi;
  }

  private String cook(int start, int end, boolean tagged) {
    StringBuilder value = new StringBuilder(end - start);
    int i = start;
    while (i < end) {
      char c = chars[i++];
      if (c == '\\') {
        try {
          escape(i - 1, value);
        } catch (Fault invalid) {
          if (tagged) {
            return "";
          }
          throw Mistake.BAD_ESCAPE.at(start);
        }
        i = position;
      } else if (c != '\r') {
        value.append(c);
      } else if (chars[i] != '\n') {
        value.append('\n');
      }
    }
    return value.toString();
  }

  private void escape(int backslash, StringBuilder value) {
    char c = chars[backslash + 1];
    position = backslash + 2;
    int meaning =
        switch (c) {
          case 'n' -> '\n';
          case 't' -> '\t';
          case 'r' -> '\r';
          case 'b' -> '\b';
          case 'f' -> '\f';
          case 'v' -> 0x0B;
          case 'x' -> hex(2);
          case 'u' -> unicodeEscape();
          case '8', '9' -> throw Mistake.BAD_ESCAPE.at(backslash + 1);
          case '0', '1', '2', '3', '4', '5', '6', '7' -> {
            if (c != '0' || JsChars.isDigit(chars[position])) {
              throw Mistake.BAD_ESCAPE.at(backslash);
            }
            yield 0;
          }
          default -> JsChars.isLineBreak(c) ? NO_CHARACTER : c;
        };
    if (meaning != NO_CHARACTER) {
      value.appendCodePoint(meaning);
    } else if (c == '\r' && chars[position] == '\n') {
      position++;
    }
  }

  private int hex(int count) {
    int start = position;
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = JsChars.digit(chars[position++]);
      if (digit == 16) {
        throw Mistake.BAD_ESCAPE.at(start);
      }
      value = value * 16 + digit;
    }
    return value;
  }

  private int unicodeEscape() {
    if (chars[position] != '{') {
      return hex(4);
    }
    int start = ++position;
    int value = 0;
    do {
      int digit = JsChars.digit(chars[position++]);
      value = value * 16 + digit;
      if (digit == 16 || value > Character.MAX_CODE_POINT) {
        throw Mistake.BAD_ESCAPE.at(start);
      }
    } while (chars[position] != '}');
    position++;
    return value;
  }

  /** A name that may hold escapes and characters beyond ASCII. */
  String name(int start) {
    StringBuilder name = new StringBuilder();
    position = start;
    while (true) {
      int at = position;
      int c = Character.codePointAt(chars, at);
      boolean escaped = c == '\\';
      if (escaped) {
        if (chars[at + 1] != 'u') {
          throw Mistake.BAD_ESCAPE.at(at + 1);
        }
        position += 2;
        c = unicodeEscape();
      }
      if (at == start ? JsChars.isNameStart(c) : JsChars.isNamePart(c)) {
        name.appendCodePoint(c);
        position += escaped ? 0 : Character.charCount(c);
      } else if (escaped) {
        throw Mistake.BAD_ESCAPE.at(at);
      } else if (at == start) {
        throw Mistake.STRAY_CHARACTER.at(at, describe(c));
      } else {
        return name.toString();
      }
    }
  }

  private static String describe(int c) {
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return c > ' ' && c < 127
        ? "`" + (char) c + "`"
        : "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /**
   * Reads a number, with the {@code n} of a big integer, whose value is not worked out.
   *
   * @param beforeRange whether two dots after the digits belong to a range
   */
  double number(int start, boolean beforeRange) {
    position = start;
    int radix = chars[start] == '0' ? radix(chars[start + 1]) : 10;
    boolean whole = true;
    if (radix != 10) {
      position += 2;
      if (!digits(radix)) {
        throw Mistake.BAD_NUMBER.at(position);
      }
    } else {
      whole = decimal(start, beforeRange);
    }
    int end = position;
    boolean big = whole && chars[end] == 'n';
    if (big) {
      position++;
    }
    if (JsChars.isNameStart(Character.codePointAt(chars, position))) {
      throw Mistake.BAD_NUMBER.at(position);
    }
    if (big) {
      return 0;
    }
    int from = radix == 10 ? start : start + 2;
    if (whole && end - from <= 15) {
      return smallInteger(from, end, radix);
    }
    String text = withoutSeparators(from, end);
    return radix == 10 ? Double.parseDouble(text) : largeInteger(text, radix);
  }

  private static int radix(char c) {
    return switch (c) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** Returns whether there is neither a fraction nor an exponent. */
  private boolean decimal(int start, boolean beforeRange) {
    if (chars[start] == '0' && (JsChars.isDigit(chars[start + 1]) || chars[start + 1] == '_')) {
      throw Mistake.BAD_NUMBER.at(chars[start + 1] == '_' ? start + 1 : start);
    }
    digits(10);
    int wholeEnd = position;
    if (chars[position] == '.' && !(beforeRange && chars[position + 1] == '.')) {
      position++;
      digits(10);
    }
    if ((chars[position] | 32) == 'e') {
      position += chars[position + 1] == '+' || chars[position + 1] == '-' ? 2 : 1;
      if (!digits(10)) {
        throw Mistake.BAD_NUMBER.at(start);
      }
    }
    return position == wholeEnd;
  }

  private boolean digits(int radix) {
    int start = position;
    for (char c = chars[position]; c == '_' || JsChars.digit(c) < radix; c = chars[++position]) {
      if (c == '_' && (position == start || chars[position - 1] == '_')) {
        throw Mistake.BAD_NUMBER.at(position);
      }
    }
    if (position > start && chars[position - 1] == '_') {
      throw Mistake.BAD_NUMBER.at(position - 1);
    }
    return position > start;
  }

  private double smallInteger(int start, int end, int radix) {
    long value = 0;
    for (int i = start; i < end; i++) {
      if (chars[i] != '_') {
        value = value * radix + JsChars.digit(chars[i]);
      }
    }
    return (double) value;
  }

  private static double largeInteger(String digits, int radix) {
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.length() - first > Double.MAX_EXPONENT + 1
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits.substring(first), radix).doubleValue();
  }

  String withoutSeparators(int start, int end) {
    return new String(chars, start, end - start).replace("_", "");
  }

  RegexLiteral regex(int start, Nesting nesting) {
    boolean inClass = false;
    int i = start + 1;
    for (; inClass || chars[i] != '/'; i++) {
      if (chars[i] == '\\') {
        i++;
      } else if (chars[i] == '[' || chars[i] == ']') {
        inClass = chars[i] == '[';
      }
      if (i >= limit || JsChars.isLineBreak(chars[i])) {
        throw Mistake.UNCLOSED.at(start + 1, "regular expression", "`/` on the same line");
      }
    }
    int end = i + 1;
    while (JsChars.isNamePart(chars[end])) {
      end++;
    }
    String pattern = new String(chars, start + 1, i - start - 1);
    String flags = new String(chars, i + 1, end - i - 1);
    RegexValidator.check(pattern, flags, start + 1, nesting);
    return new RegexLiteral(start, end, pattern, flags);
  }
}
