package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.SimpleSelector.ValueTest;
import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.source.Spaces;
import java.util.ArrayList;
import java.util.List;

/** Parses lists of selectors. */
final class SelectorParser {
  private static final int NO_MATCH = -1;

  private final CssScanner in;
  private final Nesting nesting;

  SelectorParser(CssScanner in, Nesting nesting) {
    this.in = in;
    this.nesting = nesting;
  }

  /** Parses up to the opening brace of a rule or the closing parenthesis of arguments. */
  List<Selector> list(char closer) {
    List<Selector> selectors = new ArrayList<>(2);
    do {
      in.skipSpaceAndComments();
      selectors.add(selector(closer));
      in.skipSpaceAndComments();
    } while (in.eat(','));
    return selectors;
  }

  private Selector selector(char closer) {
    int start = in.position;
    List<Compound> compounds = new ArrayList<>(2);
    do {
      nesting.link(in.position);
      compounds.add(compound(compounds.isEmpty(), closer));
    } while (!endsSelector(closer));
    nesting.unlink(compounds.size());
    return new Selector(start, in.position, compounds);
  }

  private Compound compound(boolean first, char closer) {
    int start = in.position;
    Combinator combinator = first ? Combinator.NONE : Combinator.DESCENDANT;
    in.skipSpace();
    // Of several combinators in a row, as in the obsolete `>>>`, the last counts.
    for (Combinator next = combinator(); next != Combinator.NONE; next = combinator()) {
      if (first && closer == ')' && endOfNth(in.position) != NO_MATCH) {
        break;
      }
      combinator = next;
      start = in.position;
      in.position = in.afterSpace(start + next.symbol.length());
      if (in.peek() == ',' || in.peek() == closer) {
        throw CssCode.CSS_SELECTOR_INVALID.at(in.position, in.position);
      }
    }
    List<SimpleSelector> parts = new ArrayList<>(2);
    do {
      parts.add(simple(closer == ')'));
    } while (!Spaces.isSpace(in.peek())
        && combinator() == Combinator.NONE
        && !endsSelector(closer));
    return new Compound(start, in.position, combinator, parts);
  }

  private Combinator combinator() {
    return switch (in.peek()) {
      case '>' -> Combinator.CHILD;
      case '+' -> Combinator.NEXT_SIBLING;
      case '~' -> Combinator.LATER_SIBLING;
      case '|' -> in.sees("||") ? Combinator.COLUMN : Combinator.NONE;
      default -> Combinator.NONE;
    };
  }

  private boolean endsSelector(char closer) {
    int position = in.position;
    in.skipSpaceAndComments();
    boolean ends = in.peek() == ',' || in.peek() == closer;
    in.position = position;
    return ends;
  }

  private SimpleSelector simple(boolean inArguments) {
    int start = in.position;
    if (in.eat('.')) {
      return plain(Form.CLASS, start, in.identifier());
    } else if (in.eat('#')) {
      return plain(Form.ID, start, in.identifier());
    } else if (in.eat('&')) {
      return plain(Form.NESTING, start, "&");
    } else if (in.eat(':')) {
      return pseudo(in.eat(':') ? Form.PSEUDO_ELEMENT : Form.PSEUDO_CLASS, start);
    } else if (in.eat('[')) {
      return attribute(start);
    }
    int nthEnd = inArguments ? endOfNth(start) : NO_MATCH;
    int end = nthEnd != NO_MATCH ? nthEnd : endOfPercentage(start);
    if (end != NO_MATCH) {
      in.position = end;
      return plain(end == nthEnd ? Form.NTH : Form.PERCENTAGE, start, "");
    }
    String name = typeName();
    return plain(Form.TYPE, start, in.eat('|') ? typeName() : name);
  }

  private SimpleSelector plain(Form form, int start, String name) {
    return new SimpleSelector(form, start, in.position, name, List.of(), null);
  }

  private String typeName() {
    return in.eat('*') ? "*" : in.identifier();
  }

  private SimpleSelector pseudo(Form form, int start) {
    String name = in.identifier();
    if (!in.eat('(')) {
      return plain(form, start, name);
    }
    nesting.enter(start);
    List<Selector> arguments = list(')');
    nesting.exit();
    in.expect(')');
    return new SimpleSelector(form, start, in.position, name, arguments, null);
  }

  private SimpleSelector attribute(int start) {
    in.skipSpace();
    String name = in.identifier();
    in.skipSpace();
    char operator = in.peek();
    String value = null;
    if (operator == '=' || ("~^$*|".indexOf(operator) >= 0 && in.charAt(in.position + 1) == '=')) {
      in.position = in.afterSpace(in.position + (operator == '=' ? 1 : 2));
      value = attributeValue();
      in.skipSpace();
    }
    int flagsStart = in.position;
    while (CssText.isLetter(in.peek())) {
      in.position++;
    }
    String flags = in.text.substring(flagsStart, in.position);
    in.skipSpace();
    in.expect(']');
    ValueTest test = value == null ? null : new ValueTest(operator, value, flags);
    return new SimpleSelector(Form.ATTRIBUTE, start, in.position, name, List.of(), test);
  }

  private String attributeValue() {
    char quote = in.peek();
    boolean quoted = in.eat('"') || in.eat('\'');
    int start = in.position;
    while (!in.atEnd()) {
      char c = in.peek();
      if (quoted ? c == quote : c == ']' || Spaces.isSpace(c)) {
        String value = Spaces.trim(in.text.substring(start, in.position));
        in.position += quoted ? 1 : 0;
        return value;
      }
      in.position += c == '\\' ? 2 : 1;
    }
    throw in.unexpectedEnd();
  }

  private int endOfPercentage(int start) {
    int end = afterDigits(start);
    if (end > start && in.charAt(end) == '.' && CssText.isDigit(in.charAt(end + 1))) {
      end = afterDigits(end + 1);
    }
    return end > start && in.charAt(end) == '%' ? end + 1 : NO_MATCH;
  }

  /** A formula counts only if it ends the argument or has {@code of} after it: `n` is a tag too. */
  private int endOfNth(int start) {
    int end = endOfFormula(start);
    if (end == NO_MATCH) {
      return NO_MATCH;
    }
    int next = in.afterSpace(end);
    if (in.charAt(next) == ',' || in.charAt(next) == ')') {
      return end;
    }
    if (next == end || !in.text.startsWith("of", next)) {
      return NO_MATCH;
    }
    int selector = in.afterSpace(next + 2);
    return selector > next + 2 || ".#[*:&".indexOf(in.charAt(selector)) >= 0 ? selector : NO_MATCH;
  }

  private int endOfFormula(int start) {
    if (in.text.regionMatches(true, start, "even", 0, 4)) {
      return start + 4;
    }
    if (in.text.regionMatches(true, start, "odd", 0, 3)) {
      return start + 3;
    }
    int digits = isSign(start) ? start + 1 : start;
    int end = afterDigits(digits);
    if (in.charAt(end) != 'n' && in.charAt(end) != 'N') {
      return end > digits ? end : NO_MATCH;
    }
    int sign = in.afterSpace(end + 1);
    if (isSign(sign)) {
      int offset = in.afterSpace(sign + 1);
      if (CssText.isDigit(in.charAt(offset))) {
        return afterDigits(offset);
      }
    }
    return end + 1;
  }

  private boolean isSign(int offset) {
    return in.charAt(offset) == '+' || in.charAt(offset) == '-';
  }

  private int afterDigits(int start) {
    int end = start;
    while (CssText.isDigit(in.charAt(end))) {
      end++;
    }
    return end;
  }
}
