package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.MemberForm;
import java.util.ArrayList;

/** The insides of types: the members of objects, the elements of tuples, and signatures. */
final class TypeMemberParser extends GrammarPart {
  private final TypeParser types;

  TypeMemberParser(Grammar grammar, TypeParser types) {
    super(grammar);
    this.types = types;
  }

  /** An object type, a mapped type or the body of an interface. */
  void body() {
    open(Token.OPEN_BRACE);
    if (startsMapped()) {
      mapped();
    } else {
      while (lexer.token != Token.CLOSE_BRACE) {
        member();
        separator();
      }
    }
    close(Token.CLOSE_BRACE);
  }

  void separator() {
    if (!lexer.eat(Token.COMMA)) {
      semicolon();
    }
  }

  private boolean startsMapped() {
    if (lexer.token == Token.PLUS || lexer.token == Token.MINUS) {
      return true;
    }
    if (lexer.token != Token.READONLY && lexer.token != Token.OPEN_BRACKET) {
      return false;
    }
    int mark = lexer.lastEnd;
    lexer.eat(Token.READONLY);
    boolean mapped =
        lexer.eat(Token.OPEN_BRACKET) && lexer.token.isTypeName() && lexer.peek() == Token.IN;
    lexer.rewind(mark);
    return mapped;
  }

  private void mapped() {
    signed(Token.READONLY);
    lexer.expect(Token.OPEN_BRACKET);
    word();
    lexer.expect(Token.IN);
    types.type();
    if (lexer.eat(Token.AS)) {
      types.type();
    }
    lexer.expect(Token.CLOSE_BRACKET);
    signed(Token.QUESTION);
    annotation();
    if (!lexer.eat(Token.SEMICOLON)) {
      lexer.eat(Token.COMMA);
    }
  }

  private void signed(Token modifier) {
    if (lexer.eat(Token.PLUS) || lexer.eat(Token.MINUS)) {
      lexer.expect(modifier);
    } else {
      lexer.eat(modifier);
    }
  }

  private void member() {
    if (!atSignature()) {
      int start = lexer.start;
      boolean readonly =
          lexer.token == Token.READONLY
              && lexer.peekOnLine().startsKey()
              && lexer.eat(Token.READONLY);
      if (indexSignature()) {
        return;
      }
      boolean accessor = grammar.objects.accessorModifier() != MemberForm.VALUE;
      key();
      lexer.eat(Token.QUESTION);
      if (!accessor && !atSignature()) {
        annotation();
        return;
      }
      if (readonly) {
        throw Mistake.BAD_MODIFIER.at(start, "readonly");
      }
    }
    signature();
    if (lexer.eat(Token.COLON)) {
      types.returnType();
    }
  }

  private boolean atSignature() {
    return lexer.token == Token.OPEN_PAREN || lexer.token == Token.LESS;
  }

  /** Skips {@code [key: K]: V} if it is there. */
  boolean indexSignature() {
    if (lexer.token != Token.OPEN_BRACKET) {
      return false;
    }
    int mark = lexer.lastEnd;
    lexer.next();
    if (!lexer.token.isTypeName() || lexer.peek() != Token.COLON) {
      lexer.rewind(mark);
      return false;
    }
    lexer.next();
    annotation();
    lexer.expect(Token.CLOSE_BRACKET);
    annotation();
    return true;
  }

  /** Type parameters and parameters. */
  void signature() {
    typeParameters(lexer.start, false);
    open(Token.OPEN_PAREN);
    while (lexer.token != Token.CLOSE_PAREN) {
      int start = lexer.start;
      boolean rest = lexer.eat(Token.ELLIPSIS);
      if (!parameterName()) {
        throw lexer.expected("a parameter");
      }
      lexer.eat(Token.QUESTION);
      annotation();
      if (lexer.token == Token.ASSIGN) {
        throw Mistake.ONLY_DECLARED.at(start, "default value");
      }
      if (rest && lexer.token == Token.COMMA && !grammar.ambient) {
        throw Mistake.REST_NOT_LAST.at(lexer.start);
      }
      separator(Token.CLOSE_PAREN);
    }
    close(Token.CLOSE_PAREN);
  }

  /** Skips a name or a pattern if one is there. */
  boolean parameterName() {
    if (lexer.token == Token.OPEN_BRACE || lexer.token == Token.OPEN_BRACKET) {
      pattern();
    } else if (lexer.token.isIdentifier() || lexer.token == Token.THIS) {
      lexer.next();
    } else {
      return false;
    }
    return true;
  }

  private void pattern() {
    boolean object = lexer.token == Token.OPEN_BRACE;
    Token closer = object ? Token.CLOSE_BRACE : Token.CLOSE_BRACKET;
    open(lexer.token);
    while (lexer.token != closer) {
      if (object || lexer.token != Token.COMMA) {
        patternElement(object);
      }
      separator(closer);
    }
    close(closer);
  }

  private void patternElement(boolean keyed) {
    boolean hasTarget = true;
    if (!lexer.eat(Token.ELLIPSIS) && keyed) {
      key();
      hasTarget = lexer.eat(Token.COLON);
    }
    if (hasTarget && !parameterName()) {
      throw lexer.expected("a name or a pattern");
    }
    if (lexer.eat(Token.ASSIGN)) {
      constant();
    }
  }

  private void key() {
    if (lexer.eat(Token.OPEN_BRACKET)) {
      constant();
      lexer.expect(Token.CLOSE_BRACKET);
    } else if (lexer.token.startsKey() && lexer.token != Token.PRIVATE_NAME) {
      lexer.next();
    } else {
      throw lexer.expected("the name of a property");
    }
  }

  /**
   * A literal or a dotted name: all that has a meaning in a type. A whole expression could hold a
   * guess inside a guess, and would be read twice for each level.
   */
  private void constant() {
    lexer.eat(Token.MINUS);
    switch (lexer.token) {
      case STRING, NUMBER, BIG_INT -> lexer.next();
      case BACKTICK -> {
        if (lexer.templateText(new ArrayList<>(), false)) {
          throw lexer.expected("a template with no substitution");
        }
      }
      case OPEN_BRACE, OPEN_BRACKET -> {
        Token closer = lexer.token == Token.OPEN_BRACE ? Token.CLOSE_BRACE : Token.CLOSE_BRACKET;
        lexer.next();
        lexer.expect(closer);
      }
      default -> {
        do {
          word();
        } while (lexer.eat(Token.DOT));
      }
    }
  }

  void tuple() {
    open(Token.OPEN_BRACKET);
    boolean afterOptional = false;
    while (lexer.token != Token.CLOSE_BRACKET) {
      int start = lexer.start;
      boolean rest = lexer.eat(Token.ELLIPSIS);
      boolean optional;
      if (startsLabel()) {
        lexer.next();
        optional = lexer.eat(Token.QUESTION);
        annotation();
      } else {
        types.type();
        optional = lexer.eat(Token.QUESTION);
      }
      if (afterOptional && !optional && !rest) {
        throw Mistake.BAD_TUPLE.at(start);
      }
      afterOptional |= optional;
      separator(Token.CLOSE_BRACKET);
    }
    close(Token.CLOSE_BRACKET);
  }

  private boolean startsLabel() {
    if (!lexer.token.isWord()) {
      return false;
    }
    int mark = lexer.lastEnd;
    lexer.next();
    lexer.eat(Token.QUESTION);
    boolean label = lexer.token == Token.COLON;
    lexer.rewind(mark);
    return label;
  }
}
