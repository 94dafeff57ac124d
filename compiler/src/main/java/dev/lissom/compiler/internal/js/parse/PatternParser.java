package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Elision;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import java.util.ArrayList;
import java.util.List;

/** Binding patterns, where the grammar knows in advance that one comes. */
final class PatternParser extends GrammarPart {
  PatternParser(Grammar grammar) {
    super(grammar);
  }

  /** A name, an array pattern or an object pattern. */
  Expression target() {
    if (lexer.token == Token.OPEN_BRACE) {
      return object();
    }
    return lexer.token == Token.OPEN_BRACKET ? array() : name();
  }

  Identifier name() {
    return requireWritable(identifier());
  }

  static Identifier requireWritable(Identifier name) {
    if (name.name.equals("eval") || name.name.equals("arguments")) {
      throw Mistake.RESERVED_WORD.at(name.start, name.name);
    }
    return name;
  }

  /** Skips the type of a declared pattern, whose span then covers it, as warnings show. */
  void annotate(Expression pattern) {
    if (annotation(pattern.start)) {
      pattern.end = lexer.lastEnd;
    }
  }

  Expression withDefault(Expression target) {
    if (!lexer.eat(Token.ASSIGN)) {
      return target;
    }
    Expression fallback = grammar.expressions.assignment();
    return new DefaultPattern(target.start, lexer.lastEnd, target, fallback);
  }

  /** The dots and their target, which must end the list. */
  Expression rest(Token closer) {
    int start = lexer.start;
    lexer.next();
    Expression argument = closer == Token.CLOSE_BRACE ? name() : target();
    if (typescript && closer == Token.CLOSE_PAREN) {
      modifier(Token.QUESTION, start);
      annotation(start);
    }
    if (lexer.token == Token.COMMA && !grammar.ambient) {
      lexer.reject(Mistake.REST_NOT_LAST.at(lexer.start));
    }
    return new Rest(start, lexer.lastEnd, argument);
  }

  private Expression array() {
    int start = lexer.start;
    open(Token.OPEN_BRACKET);
    List<Expression> elements = new ArrayList<>();
    while (lexer.token != Token.CLOSE_BRACKET) {
      elements.add(
          switch (lexer.token) {
            case COMMA -> new Elision(lexer.start, lexer.start);
            case ELLIPSIS -> rest(Token.CLOSE_BRACKET);
            default -> withDefault(target());
          });
      separator(Token.CLOSE_BRACKET);
    }
    close(Token.CLOSE_BRACKET);
    return new ArrayPattern(start, lexer.lastEnd, elements);
  }

  private Expression object() {
    int start = lexer.start;
    open(Token.OPEN_BRACE);
    List<Node> properties = new ArrayList<>();
    while (lexer.token != Token.CLOSE_BRACE) {
      properties.add(lexer.token == Token.ELLIPSIS ? rest(Token.CLOSE_BRACE) : property());
      separator(Token.CLOSE_BRACE);
    }
    close(Token.CLOSE_BRACE);
    return new ObjectPattern(start, lexer.lastEnd, properties);
  }

  private Property property() {
    int start = lexer.start;
    Token first = lexer.token;
    Expression key = grammar.objects.key();
    boolean shorthand = !lexer.eat(Token.COLON);
    Expression value =
        withDefault(
            shorthand ? requireWritable(grammar.objects.shorthandValue(first, key)) : target());
    boolean computed = first == Token.OPEN_BRACKET;
    return new Property(start, lexer.lastEnd, key, value, MemberForm.VALUE, computed, shorthand);
  }

  void declareAll(List<? extends Node> patterns, DeclaredNames.Form form) {
    for (int i = 0; i < patterns.size(); i++) {
      declare(patterns.get(i), form);
    }
  }

  void declare(Node pattern, DeclaredNames.Form form) {
    switch (pattern.kind()) {
      case IDENTIFIER -> names.declare((Identifier) pattern, form);
      case OBJECT_PATTERN -> declareAll(((ObjectPattern) pattern).properties, form);
      case ARRAY_PATTERN -> declareAll(((ArrayPattern) pattern).elements, form);
      case PROPERTY -> declare(((Property) pattern).value, form);
      case DEFAULT_PATTERN -> declare(((DefaultPattern) pattern).target, form);
      case REST -> declare(((Rest) pattern).argument, form);
      default -> {}
    }
  }
}
