package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks a regular expression literal, with the leniency that the web needs outside Unicode mode.
 */
final class RegexValidator {
  private final RegexReader reader;
  private final RegexClassValidator classes;
  private final Nesting nesting;

  /** Where each name was last given to a group. */
  private final Map<String, Integer> groupNames = new HashMap<>();

  private final List<String> referencedNames = new ArrayList<>();

  /** For each open disjunction, its start and the start of its present alternative. */
  private final List<int[]> disjunctions = new ArrayList<>();

  private int groups;
  private double highestReference;

  private RegexValidator(RegexReader reader, Nesting nesting) {
    this.reader = reader;
    this.classes = new RegexClassValidator(reader, nesting);
    this.nesting = nesting;
  }

  static void check(String pattern, String flags, int offset, Nesting nesting) {
    if (!areDistinct(flags, "dgimsuvy") || (flags.indexOf('u') >= 0 && flags.indexOf('v') >= 0)) {
      throw Mistake.BAD_REGEX_FLAGS.at(offset, flags);
    }
    RegexReader reader = new RegexReader(pattern, flags, offset);
    RegexValidator validator = new RegexValidator(reader, nesting);
    validator.pattern();
    // One named group changes what `\k` means in all of the pattern.
    if (!reader.namedReferences && !validator.groupNames.isEmpty()) {
      reader.position = 0;
      reader.namedReferences = true;
      new RegexValidator(reader, nesting).pattern();
    }
  }

  private static boolean areDistinct(String flags, String allowed) {
    for (int i = 0; i < flags.length(); i++) {
      if (allowed.indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) != i) {
        return false;
      }
    }
    return true;
  }

  private void pattern() {
    disjunction();
    if (reader.peek(0) != RegexReader.END) {
      throw reader.fault("a `)` that closes no group");
    }
    if (reader.unicode && highestReference > groups) {
      throw reader.fault("a reference to a group that does not exist");
    }
    for (String name : referencedNames) {
      if (!groupNames.containsKey(name)) {
        throw reader.fault("no group named `" + name + "`");
      }
    }
  }

  private void disjunction() {
    nesting.enter(reader.offset);
    int[] starts = {reader.position, reader.position};
    disjunctions.add(starts);
    do {
      starts[1] = reader.position;
      while (reader.peek(0) != RegexReader.END && reader.peek(0) != '|' && reader.peek(0) != ')') {
        if (atom() && quantifier()) {
          reader.eat('?');
        }
      }
    } while (reader.eat('|'));
    disjunctions.remove(disjunctions.size() - 1);
    nesting.exit();
  }

  /** Reads an atom or an assertion, and returns whether it can be repeated. */
  private boolean atom() {
    if (quantifier()) {
      throw reader.fault("a quantifier with nothing to repeat");
    }
    int c = reader.next();
    return switch (c) {
      case '^', '$' -> false;
      case '(' -> group();
      case '\\' -> escape();
      case '[' -> {
        classes.check();
        yield true;
      }
      default -> {
        if (reader.unicode && (c == ']' || c == '{' || c == '}')) {
          throw reader.fault("a lone `" + (char) c + "`");
        }
        yield true;
      }
    };
  }

  private boolean quantifier() {
    if (reader.eat('*') || reader.eat('+') || reader.eat('?')) {
      return true;
    }
    int start = reader.position;
    double least = reader.eat('{') ? reader.number() : -1;
    if (least >= 0) {
      double most = reader.eat(',') ? reader.number() : least;
      if (reader.eat('}')) {
        if (most >= 0 && most < least) {
          throw reader.fault("a quantifier whose numbers are out of order");
        }
        return true;
      }
    }
    reader.position = start;
    return false;
  }

  private boolean escape() {
    if (reader.eat('b') || reader.eat('B')) {
      return false;
    }
    if (reader.namedReferences && reader.eat("k<")) {
      referencedNames.add(reader.groupName());
    } else if (reader.peek(0) != '0' && JsChars.isDigit(reader.peek(0))) {
      highestReference = Math.max(highestReference, reader.number());
    } else {
      reader.escape(false);
    }
    return true;
  }

  private boolean group() {
    boolean repeatable = true;
    if (!reader.eat('?')) {
      groups++;
    } else if (reader.eat('=') || reader.eat('!')) {
      repeatable = !reader.unicode;
    } else if (reader.eat("<=") || reader.eat("<!")) {
      repeatable = false;
    } else if (reader.eat('<')) {
      groups++;
      name(reader.position, reader.groupName());
    } else {
      modifiers();
    }
    disjunction();
    if (!reader.eat(')')) {
      throw reader.fault("a group that is never closed");
    }
    return repeatable;
  }

  /** Two groups may share a name only if a {@code |} keeps them from matching together. */
  private void name(int position, String name) {
    Integer earlier = groupNames.put(name, position);
    if (earlier == null) {
      return;
    }
    int shared = disjunctions.size() - 1;
    while (disjunctions.get(shared)[0] > earlier) {
      shared--;
    }
    if (disjunctions.get(shared)[1] <= earlier) {
      throw reader.fault("two groups named `" + name + "`");
    }
  }

  /** The flags of {@code (?i-m:…)}, or none. */
  private void modifiers() {
    int colon = reader.pattern.indexOf(':', reader.position);
    String flags = colon < 0 ? "-" : reader.pattern.substring(reader.position, colon);
    if (flags.equals("-") || !areDistinct(flags, "ims-")) {
      throw reader.fault("an invalid group");
    }
    reader.position = colon + 1;
  }
}
