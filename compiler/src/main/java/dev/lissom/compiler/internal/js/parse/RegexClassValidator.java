package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;

/** Checks what stands in square brackets in a regular expression. */
final class RegexClassValidator {
  private final RegexReader reader;
  private final Nesting nesting;

  RegexClassValidator(RegexReader reader, Nesting nesting) {
    this.reader = reader;
    this.nesting = nesting;
  }

  /**
   * From after the opening bracket: gives {@link RegexReader#SET} or {@link RegexReader#STRINGS}.
   */
  int check() {
    boolean negated = reader.eat('^');
    if (!reader.sets) {
      ranges();
      return RegexReader.SET;
    }
    nesting.enter(reader.offset);
    boolean strings = !reader.eat(']') && setExpression();
    nesting.exit();
    if (strings && negated) {
      throw reader.fault("a negated class that may hold strings");
    }
    return strings ? RegexReader.STRINGS : RegexReader.SET;
  }

  private void ranges() {
    while (!reader.eat(']')) {
      int from = atom();
      if (reader.peek(1) != ']' && reader.eat('-')) {
        range(from, atom());
      }
    }
  }

  private int atom() {
    int c = reader.next();
    if (c == RegexReader.END) {
      throw reader.fault("a class that is never closed");
    }
    return c == '\\' ? reader.escape(true) : c;
  }

  private void range(int from, int to) {
    if (from < 0 || to < 0) {
      if (reader.unicode) {
        throw reader.fault("a range that starts or ends with a class");
      }
    } else if (from > to) {
      throw reader.fault("a range that runs backwards");
    }
  }

  /** A union, an intersection or a difference. Returns whether it may hold strings. */
  private boolean setExpression() {
    int operand = operand();
    boolean strings = operand == RegexReader.STRINGS;
    if (reader.eat("&&")) {
      do {
        if (reader.peek(0) == '&') {
          throw reader.fault("`&&&` in a class");
        }
        strings &= operand() == RegexReader.STRINGS;
      } while (reader.eat("&&"));
    } else if (reader.eat("--")) {
      do {
        operand();
      } while (reader.eat("--"));
    } else {
      return union(operand);
    }
    if (!reader.eat(']')) {
      throw reader.fault("a class that mixes set operations");
    }
    return strings;
  }

  private boolean union(int first) {
    boolean strings = false;
    for (int operand = first; ; operand = operand()) {
      strings |= operand == RegexReader.STRINGS;
      if (reader.eat('-')) {
        range(operand, operand());
      }
      if (reader.eat(']')) {
        return strings;
      }
    }
  }

  private int operand() {
    if (reader.eat('[')) {
      return check();
    }
    return reader.eat("\\q{") ? alternatives() : setCharacter();
  }

  private int alternatives() {
    boolean strings = false;
    do {
      int length = 0;
      for (; reader.peek(0) != '|' && reader.peek(0) != '}'; length++) {
        if (setCharacter() < 0) {
          throw reader.fault("a class inside `\\q{}`");
        }
      }
      strings |= length != 1;
    } while (reader.next() == '|');
    return strings ? RegexReader.STRINGS : RegexReader.SET;
  }

  private int setCharacter() {
    int c = reader.peek(0);
    if (c == '\\' && "&-!#%,:;<=>@`~".indexOf(reader.peek(1)) >= 0) {
      reader.next();
      return reader.next();
    }
    if ("()[]{}/-|".indexOf(c) >= 0
        || (c == reader.peek(1) && "&!#$%*+,.:;<=>?@^`~".indexOf(c) >= 0)) {
      throw reader.fault("an unescaped `" + (char) c + "` in a class");
    }
    return atom();
  }
}
