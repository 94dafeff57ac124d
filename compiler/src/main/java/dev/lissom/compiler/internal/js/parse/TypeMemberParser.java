package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.MemberForm;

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
      if (lexer.token.isWord()) {
        lexer.next();
      } else {
        grammar.objects.key();
      }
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
    typeParameters();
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
      grammar.patterns.target();
    } else if (lexer.token.isIdentifier() || lexer.token == Token.THIS) {
      lexer.next();
    } else {
      return false;
    }
    return true;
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
