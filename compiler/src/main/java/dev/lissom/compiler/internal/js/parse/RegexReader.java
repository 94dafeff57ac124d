package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Fault;

/** A position in the pattern of a regular expression, and the escapes that stand for characters. */
final class RegexReader {
  static final int END = -1;

  /** What an escape gives if it stands for a set of characters, such as {@code \d}. */
  static final int SET = -2;

  /** The same for a set that may hold strings of several characters. */
  static final int STRINGS = -3;

  final String pattern;

  /** The flag {@code u} or {@code v}, without which nearly any escape is allowed. */
  final boolean unicode;

  /** The flag {@code v}. */
  final boolean sets;

  /** Where the pattern starts in the source; every fault is reported there. */
  final int offset;

  int position;

  /** Whether {@code \k} must refer to a group. */
  boolean namedReferences;

  RegexReader(String pattern, String flags, int offset) {
    this.pattern = pattern;
    this.sets = flags.indexOf('v') >= 0;
    this.unicode = sets || flags.indexOf('u') >= 0;
    this.namedReferences = unicode;
    this.offset = offset;
  }

  Fault fault(String what) {
    return Mistake.BAD_REGEX.at(offset, what);
  }

  int peek(int ahead) {
    return position + ahead < pattern.length() ? pattern.charAt(position + ahead) : END;
  }

  int next() {
    return next(unicode);
  }

  private int next(boolean joinSurrogates) {
    if (position == pattern.length()) {
      return END;
    }
    int c = joinSurrogates ? pattern.codePointAt(position) : pattern.charAt(position);
    position += Character.charCount(c);
    return c;
  }

  boolean eat(char c) {
    if (peek(0) != c) {
      return false;
    }
    position++;
    return true;
  }

  boolean eat(String text) {
    if (!pattern.startsWith(text, position)) {
      return false;
    }
    position += text.length();
    return true;
  }

  /** A decimal number, or -1 if there is none. */
  double number() {
    double value = -1;
    while (JsChars.isDigit(peek(0))) {
      value = Math.max(value, 0) * 10 + (next() - '0');
    }
    return value;
  }

  /** The name of a group, from after {@code <} to after {@code >}. */
  String groupName() {
    StringBuilder name = new StringBuilder();
    do {
      int c = eat("\\u") ? unicodeEscape(true) : next(true);
      if (c == END || !(name.isEmpty() ? JsChars.isNameStart(c) : JsChars.isNamePart(c))) {
        throw fault("an invalid group name");
      }
      name.appendCodePoint(c);
    } while (!eat('>'));
    return name.toString();
  }

  /** From after the backslash: gives a character, {@link #SET} or {@link #STRINGS}. */
  int escape(boolean inClass) {
    int c = next();
    return switch (c) {
      case 'd', 'D', 's', 'S', 'w', 'W' -> SET;
      case 'p', 'P' -> unicode ? property(c == 'P') : c;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B;
      case 'c' -> control(inClass);
      case 'x' -> orItself(hex(2), c);
      case 'u' -> orItself(unicodeEscape(unicode), c);
      case '0', '1', '2', '3', '4', '5', '6', '7' -> octal(c);
      case 'k' -> {
        if (unicode || (namedReferences && !inClass)) {
          throw fault("a `\\k` with no group name");
        }
        yield c;
      }
      default -> "^$\\.*+?()[]{}|/".indexOf(c) >= 0 || (inClass && c == '-') ? c : orItself(END, c);
    };
  }

  /** Without the Unicode flags, an escape that means nothing stands for its own letter. */
  private int orItself(int value, int letter) {
    if (value == END && unicode) {
      throw fault("an invalid escape");
    }
    return value == END ? letter : value;
  }

  private int control(boolean inClass) {
    int c = peek(0);
    if (JsChars.isAsciiLetter(c) || (inClass && !unicode && (JsChars.isDigit(c) || c == '_'))) {
      return next() % 32;
    }
    position--;
    return orItself(END, '\\');
  }

  private int octal(int first) {
    if (first == '0' && !JsChars.isDigit(peek(0))) {
      return 0;
    }
    int value = orItself(END, first - '0');
    for (int digits = 1; digits < 3 && value < 32 && JsChars.digit(peek(0)) < 8; digits++) {
      value = value * 8 + (next() - '0');
    }
    return value;
  }

  /** So many hexadecimal digits, or {@link #END} with nothing consumed. */
  private int hex(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = JsChars.digit(peek(i));
      if (digit == 16) {
        return END;
      }
      value = value * 16 + digit;
    }
    position += count;
    return value;
  }

  private int unicodeEscape(boolean full) {
    if (full && eat('{')) {
      int value = END;
      while (JsChars.digit(peek(0)) < 16 && value <= Character.MAX_CODE_POINT) {
        value = Math.max(value, 0) * 16 + JsChars.digit(next());
      }
      return value <= Character.MAX_CODE_POINT && eat('}') ? value : END;
    }
    int lead = hex(4);
    int after = position;
    if (full && Character.isHighSurrogate((char) lead) && eat("\\u")) {
      int trail = hex(4);
      if (Character.isLowSurrogate((char) trail)) {
        return Character.toCodePoint((char) lead, (char) trail);
      }
    }
    position = after;
    return lead;
  }

  private int property(boolean negated) {
    int close = eat('{') ? pattern.indexOf('}', position) : -1;
    String text = close < 0 ? "" : pattern.substring(position, close);
    position = close + 1;
    if (UnicodeProperties.isOfCharacters(text)) {
      return SET;
    }
    if (sets && !negated && UnicodeProperties.isOfStrings(text)) {
      return STRINGS;
    }
    throw fault("an invalid Unicode property");
  }
}
