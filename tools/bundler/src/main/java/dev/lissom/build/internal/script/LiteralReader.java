package dev.lissom.build.internal.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads expressions as {@link Literal}s, and steps over whatever is not one. */
public final class LiteralReader {
  private static final int MAX_DEPTH = 40;

  private final List<Token> tokens;
  private final Map<String, Literal> constants = new HashMap<>();
  private int next;
  private int depth;

  /** Starts at the token with that index. */
  public LiteralReader(List<Token> tokens, int first) {
    this.tokens = tokens;
    next = first;
  }

  /** What a module exports by default, with its constants filled in; null if there is nothing. */
  public static @Nullable Literal defaultExport(String code) {
    LiteralReader reader = new LiteralReader(Token.scan(code), 0);
    while (reader.peek(0).kind() != Token.Kind.END) {
      if (reader.take("export", "default") || reader.take("module", ".", "exports", "=")) {
        return reader.expression();
      }
      reader.statementPart();
    }
    return null;
  }

  /** A parenthesised list. */
  public List<Literal> arguments() {
    return take("(") ? list(")") : List.of();
  }

  /** Where the last token that was read ends. */
  public int end() {
    return peek(-1).end();
  }

  private Literal expression() {
    int start = peek(0).start();
    Object value = depth++ < MAX_DEPTH ? operand() : null;
    depth--;
    // A type assertion leaves the value as it is; an operator makes it unknown.
    boolean isKnown = atEnd() || peek(0).is("as") || peek(0).is("satisfies");
    while (!atEnd()) {
      skip();
    }
    return new Literal(isKnown ? value : null, start, Math.max(start, end()));
  }

  private @Nullable Object operand() {
    take("async");
    Token token = peek(0);
    if (token.kind() == Token.Kind.STRING) {
      next++;
      return token.text();
    }
    if (take("{")) {
      return object();
    }
    if (take("[")) {
      return list("]");
    }
    if (token.is("(") || (peek(1).is("=") && peek(2).is(">"))) {
      return functionOrGroup();
    }
    if (token.kind() != Token.Kind.WORD) {
      return null;
    }
    take("new");
    StringBuilder name = new StringBuilder(peek(0).text());
    for (next++; take("."); next++) {
      name.append('.').append(peek(0).text());
    }
    if (!peek(0).is("(")) {
      return named(name.toString());
    }
    Literal.Call call = new Literal.Call(name.toString(), arguments());
    take(".", "pathname");
    return call;
  }

  private @Nullable Object named(String name) {
    Literal constant = constants.get(name);
    if (constant != null) {
      return constant.value();
    }
    if (name.equals("true") || name.equals("false")) {
      return name.equals("true");
    }
    if (!name.isEmpty() && Character.isDigit(name.charAt(0)) && name.matches("\\d{1,9}")) {
      return Integer.valueOf(name);
    }
    return new Literal.Call(name, List.of());
  }

  /** A function stands for what it returns, if it has only one way to return. */
  private @Nullable Object functionOrGroup() {
    int first = next;
    skip();
    if (!take("=", ">")) {
      next = first;
      List<Literal> group = arguments();
      return group.size() == 1 ? group.get(0).value() : null;
    }
    if (!take("{")) {
      return expression().value();
    }
    Literal result = null;
    int returns = 0;
    while (peek(0).kind() != Token.Kind.END && !take("}")) {
      if (take("return")) {
        result = expression();
        returns++;
      } else {
        int from = next;
        statementPart();
        for (int i = from; i < next; i++) {
          returns += peek(i - next).is("return") ? 1 : 0;
        }
      }
    }
    return result != null && returns == 1 ? result.value() : null;
  }

  private void statementPart() {
    if (peek(0).is("const") && peek(1).kind() == Token.Kind.WORD) {
      String name = peek(1).text();
      next += 2;
      while (!peek(0).is("=") && !atEnd()) {
        skip();
      }
      if (take("=")) {
        constants.put(name, expression());
      }
    } else {
      skip();
    }
  }

  private Map<String, Literal> object() {
    Map<String, Literal> properties = new LinkedHashMap<>();
    while (!closes("}")) {
      Token key = peek(0);
      boolean isNamed = key.kind() == Token.Kind.WORD || key.kind() == Token.Kind.STRING;
      if (isNamed && peek(1).is(":")) {
        next += 2;
      }
      properties.put(isNamed ? key.text() : Literal.UNREAD_KEY, unknownUnless(isNamed));
    }
    return properties;
  }

  private Literal unknownUnless(boolean isKnown) {
    Literal literal = expression();
    return isKnown ? literal : new Literal(null, literal.start(), literal.end());
  }

  private List<Literal> list(String close) {
    List<Literal> items = new ArrayList<>();
    while (!closes(close)) {
      items.add(expression());
    }
    return items;
  }

  /** Steps over separators, and over any stray sign, so that reading always moves on. */
  private boolean closes(String close) {
    while (!take(close)) {
      if (peek(0).kind() == Token.Kind.END) {
        break;
      }
      if (!atEnd()) {
        return false;
      }
      next++;
    }
    return true;
  }

  private boolean atEnd() {
    Token token = peek(0);
    return switch (token.kind()) {
      case END -> true;
      case SIGN -> ",;)]}".contains(token.text());
      case WORD ->
          List.of("const", "let", "export", "return").contains(token.text()) && !peek(-1).is(".");
      default -> false;
    };
  }

  /** Steps over one token, or over brackets and all that they hold. */
  private void skip() {
    int open = 0;
    do {
      Token token = peek(0);
      if (token.kind() == Token.Kind.END) {
        return;
      }
      if (token.kind() == Token.Kind.SIGN) {
        open += "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
      }
      next++;
    } while (open > 0);
  }

  private boolean take(String... written) {
    for (int i = 0; i < written.length; i++) {
      if (!peek(i).is(written[i])) {
        return false;
      }
    }
    next += written.length;
    return true;
  }

  private Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
  }
}
