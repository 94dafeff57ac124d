package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Quasi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Checks the syntax of types and skips them. The methods named try… leave no trace if they fail.
 */
final class TypeParser extends GrammarPart {
  final TypeMemberParser members;

  /**
   * The offsets of each {@code <} that is known not to start the type arguments of an expression.
   * Without them, {@code a < b < c < d} would be read to its end once for each operator.
   */
  private final BitSet comparisons = new BitSet();

  /** The offsets of the lists of type arguments that are open. */
  private int[] openLists = new int[8];

  private int openCount;
  private boolean oneName;

  /** The start of the type of the last cast: a name after which a {@code <} may be a comparison. */
  private int castStart = NOWHERE;

  TypeParser(Grammar grammar) {
    super(grammar);
    members = new TypeMemberParser(grammar, this);
  }

  void type() {
    type(true);
  }

  /** The type after {@code as} or {@code satisfies}. */
  void castTarget() {
    castStart = lexer.start;
    type();
  }

  /** After the {@code extends} of a conditional type, another one needs parentheses. */
  private void type(boolean allowConditional) {
    nesting.link(lexer.start);
    if (startsFunctionType()) {
      lexer.eat(Token.ABSTRACT);
      lexer.eat(Token.NEW);
      members.signature();
      lexer.expect(Token.ARROW);
      returnType();
    } else {
      union(allowConditional);
      if (allowConditional && !lexer.afterLineBreak && lexer.eat(Token.EXTENDS)) {
        type(false);
        lexer.expect(Token.QUESTION);
        type();
        lexer.expect(Token.COLON);
        type();
      }
    }
    nesting.unlink(1);
  }

  /** A type, or a predicate such as {@code asserts a is T}. */
  void returnType() {
    boolean asserts = false;
    if (lexer.token == Token.ASSERTS) {
      Token next = lexer.peekOnLine();
      asserts = (next.isIdentifier() || next == Token.THIS) && lexer.eat(Token.ASSERTS);
    }
    if ((lexer.token.isIdentifier() || lexer.token == Token.THIS)
        && lexer.peekOnLine() == Token.IS) {
      lexer.next();
      lexer.next();
    } else if (asserts) {
      lexer.next();
      return;
    }
    type();
  }

  private boolean startsFunctionType() {
    return switch (lexer.token) {
      case LESS, NEW -> true;
      case ABSTRACT -> lexer.peek() == Token.NEW;
      case OPEN_PAREN -> startsParameters();
      default -> false;
    };
  }

  /** Tells parameters from a type in parentheses by the first parameter and what follows it. */
  private boolean startsParameters() {
    Grammar.Checkpoint checkpoint = grammar.checkpoint();
    boolean parameters;
    try {
      lexer.next();
      parameters =
          lexer.token == Token.CLOSE_PAREN
              || lexer.token == Token.ELLIPSIS
              || (members.parameterName() && followsParameter());
    } catch (Fault fault) {
      grammar.recover(checkpoint, fault);
      return false;
    }
    grammar.restore(checkpoint);
    return parameters;
  }

  private boolean followsParameter() {
    return switch (lexer.token) {
      case COLON, COMMA, QUESTION, ASSIGN -> true;
      case CLOSE_PAREN -> lexer.peek() == Token.ARROW;
      default -> false;
    };
  }

  private void union(boolean allowConditional) {
    lexer.eat(Token.PIPE);
    do {
      lexer.eat(Token.AMPERSAND);
      do {
        operand(allowConditional);
      } while (lexer.eat(Token.AMPERSAND));
    } while (lexer.eat(Token.PIPE));
  }

  private void operand(boolean allowConditional) {
    int readonly = NOWHERE;
    while (lexer.token == Token.KEYOF
        || lexer.token == Token.UNIQUE
        || lexer.token == Token.READONLY) {
      readonly = lexer.token == Token.READONLY ? lexer.start : NOWHERE;
      lexer.next();
    }
    if (lexer.eat(Token.INFER)) {
      inferred(allowConditional);
      return;
    }
    boolean list = lexer.token == Token.OPEN_BRACKET;
    primary();
    while (lexer.token == Token.OPEN_BRACKET && !lexer.afterLineBreak) {
      open(Token.OPEN_BRACKET);
      list = lexer.token == Token.CLOSE_BRACKET;
      if (!list) {
        type();
      }
      close(Token.CLOSE_BRACKET);
    }
    if (readonly != NOWHERE && !list) {
      throw Mistake.BAD_MODIFIER.at(readonly, "readonly");
    }
  }

  /** In {@code infer T extends U ? a : b} the constraint proves to be a condition. */
  private void inferred(boolean allowConditional) {
    typeName();
    if (lexer.eat(Token.EXTENDS)) {
      type(false);
      if (allowConditional && lexer.eat(Token.QUESTION)) {
        type();
        lexer.expect(Token.COLON);
        type();
      }
    }
  }

  private void primary() {
    switch (lexer.token) {
      case STRING, NUMBER, BIG_INT, TRUE, FALSE, NULL, VOID -> lexer.next();
      case THIS -> {
        lexer.next();
        if (!lexer.afterLineBreak && lexer.eat(Token.IS)) {
          type();
        }
      }
      case MINUS -> {
        lexer.next();
        if (!lexer.eat(Token.NUMBER) && !lexer.eat(Token.BIG_INT)) {
          throw lexer.expected("a number");
        }
      }
      case OPEN_PAREN -> {
        open(Token.OPEN_PAREN);
        type();
        close(Token.CLOSE_PAREN);
      }
      case OPEN_BRACE -> members.body();
      case OPEN_BRACKET -> members.tuple();
      case BACKTICK -> template();
      case TYPEOF -> {
        lexer.next();
        if (lexer.token == Token.IMPORT) {
          imported();
        } else {
          word();
          qualifiersAndArguments();
        }
      }
      case IMPORT -> imported();
      default -> reference();
    }
  }

  private void reference() {
    String name = lexer.text;
    boolean cast = lexer.start == castStart;
    typeName();
    if (!(cast && lexer.token == Token.LESS && isBuiltIn(name))) {
      qualifiersAndArguments();
    }
  }

  /** These take no arguments, so {@code a as number < b} compares. */
  private static boolean isBuiltIn(String name) {
    return switch (name) {
      case "any", "bigint", "boolean", "never", "number" -> true;
      case "object", "string", "symbol", "undefined", "unknown" -> true;
      default -> false;
    };
  }

  private void typeName() {
    if (!lexer.token.isWord()) {
      lexer.missing("a type");
      return;
    }
    lexer.next();
  }

  private void qualifiersAndArguments() {
    while (lexer.eat(Token.DOT)) {
      word();
    }
    if (atAngleBracket() && !lexer.afterLineBreak) {
      arguments();
    }
  }

  private boolean atAngleBracket() {
    return lexer.token == Token.LESS
        || (lexer.token == Token.INFIX && lexer.operator == Operator.SHIFT_LEFT);
  }

  private void imported() {
    lexer.next();
    lexer.expect(Token.OPEN_PAREN);
    string();
    lexer.expect(Token.CLOSE_PAREN);
    qualifiersAndArguments();
  }

  private void template() {
    List<Quasi> unused = new ArrayList<>();
    nesting.enter(lexer.start);
    while (lexer.templateText(unused, false)) {
      type();
      if (lexer.token != Token.CLOSE_BRACE) {
        throw lexer.expected("`}`");
      }
    }
    nesting.exit();
  }

  /** The list after {@code implements}, or after the {@code extends} of an interface. */
  void heritage() {
    do {
      reference();
    } while (lexer.eat(Token.COMMA));
  }

  /** The {@code <T>} of an old-style cast. */
  void assertion() {
    lexer.next();
    if (!lexer.eat(Token.CONST)) {
      type();
    }
    closeAngleBracket();
  }

  void arguments() {
    int start = lexer.start;
    argumentsUpToCloser();
    if (lexer.token != Token.GREATER) {
      comparisons.set(start);
    }
    closeAngleBracket();
  }

  private void argumentsUpToCloser() {
    if (openCount == openLists.length) {
      openLists = Arrays.copyOf(openLists, openCount * 2);
    }
    openLists[openCount++] = lexer.start;
    lexer.eatFirst();
    do {
      type();
    } while (lexer.eat(Token.COMMA) && lexer.first() != '>');
    openCount--;
  }

  private void closeAngleBracket() {
    if (lexer.first() != '>') {
      lexer.missing("`>`");
      return;
    }
    lexer.eatFirst();
  }

  /** Skips {@code <T>} after an operand, unless what follows shows it to be a comparison. */
  boolean tryArguments() {
    if (!atAngleBracket() || comparisons.get(lexer.start)) {
      return false;
    }
    Grammar.Checkpoint checkpoint = grammar.checkpoint();
    int outerCount = openCount;
    try {
      argumentsUpToCloser();
      if (lexer.eat(Token.GREATER) && mayFollowArguments()) {
        grammar.keep(checkpoint);
        return true;
      }
      grammar.restore(checkpoint);
    } catch (Fault fault) {
      while (openCount > outerCount) {
        comparisons.set(openLists[--openCount]);
      }
      grammar.recover(checkpoint, fault);
    }
    return false;
  }

  private boolean mayFollowArguments() {
    return switch (lexer.token) {
      case OPEN_PAREN, BACKTICK -> true;
      case GREATER, PLUS, MINUS, LESS -> lexer.afterLineBreak;

      default -> lexer.afterLineBreak || !grammar.expressions.startsExpression();
    };
  }

  /** {@code <T extends U = V>}; only those of a class, an interface or an alias have a variance. */
  void parameters(boolean allowVariance) {
    nesting.enter(lexer.start);
    lexer.next();
    int first = lexer.end;
    do {
      while (isParameterModifier()) {
        if (lexer.token != Token.CONST && !allowVariance) {
          throw Mistake.BAD_MODIFIER.at(lexer.tokenAfter(lexer.end), lexer.text);
        }
        lexer.next();
      }
      identifier();
      if (lexer.eat(Token.EXTENDS)) {
        type();
      }
      if (lexer.eat(Token.ASSIGN)) {
        type();
      }
    } while (lexer.eat(Token.COMMA) && lexer.first() != '>');
    oneName = lexer.lastEnd == first;
    nesting.exit();
    closeAngleBracket();
  }

  private boolean isParameterModifier() {
    if (lexer.token != Token.CONST && lexer.token != Token.IN && lexer.token != Token.OUT) {
      return false;
    }
    Token next = lexer.peekOnLine();
    return next.isWord() && next != Token.EXTENDS;
  }

  /** Whether the last type parameters were as plain as {@code <T>}. */
  boolean parametersWereOneName() {
    return oneName;
  }

  /** Skips type parameters if a parenthesis follows them. */
  boolean tryParametersOfArrow() {
    Grammar.Checkpoint checkpoint = grammar.checkpoint();
    try {
      parameters(false);
      if (lexer.token == Token.OPEN_PAREN) {
        grammar.keep(checkpoint);
        return true;
      }
      grammar.restore(checkpoint);
    } catch (Fault fault) {
      grammar.recover(checkpoint, fault);
    }
    return false;
  }

  /** Skips a colon and a type if an arrow follows; else the colon is a conditional's. */
  boolean tryReturnTypeOfArrow() {
    Grammar.Checkpoint checkpoint = grammar.checkpoint();
    try {
      lexer.next();
      returnType();
      if (lexer.token == Token.ARROW && !lexer.afterLineBreak) {
        grammar.keep(checkpoint);
        return true;
      }
      grammar.restore(checkpoint);
    } catch (Fault fault) {
      grammar.recover(checkpoint, fault);
    }
    return false;
  }
}
