package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.Elision;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import java.util.ArrayList;
import java.util.List;

/** Object and array literals, and the keys that objects share with patterns and classes. */
final class ObjectParser extends GrammarPart {
  ObjectParser(Grammar grammar) {
    super(grammar);
  }

  Expression array() {
    int start = lexer.start;
    open(Token.OPEN_BRACKET);
    List<Expression> elements = new ArrayList<>();
    while (lexer.token != Token.CLOSE_BRACKET) {
      elements.add(lexer.token == Token.COMMA ? new Elision(lexer.start, lexer.start) : element());
      separator(Token.CLOSE_BRACKET);
    }
    close(Token.CLOSE_BRACKET);
    return new ArrayLiteral(start, lexer.lastEnd, elements);
  }

  /** A value or a spread, either of which may prove to be a pattern. */
  Expression element() {
    int start = lexer.start;
    boolean spread = lexer.eat(Token.ELLIPSIS);
    Expression value = grammar.expressions.assignmentOrPattern(true);
    if (!spread) {
      return value;
    }
    if (lexer.token == Token.COMMA) {
      grammar.covers.noteCommaAfterSpread(start, lexer.start);
    }
    return new Spread(start, lexer.lastEnd, value);
  }

  Expression object() {
    int start = lexer.start;
    open(Token.OPEN_BRACE);
    List<Node> properties = new ArrayList<>();
    boolean hasPrototype = false;
    while (lexer.token != Token.CLOSE_BRACE) {
      if (lexer.token == Token.ELLIPSIS) {
        properties.add(element());
      } else {
        Property property = property();
        if (setsPrototype(property)) {
          if (hasPrototype) {
            grammar.covers.noteOnlyValidAsPattern(Mistake.DUPLICATE_PROTO, property.key.start);
          }
          hasPrototype = true;
        }
        properties.add(property);
      }
      separator(Token.CLOSE_BRACE);
    }
    close(Token.CLOSE_BRACE);
    return new ObjectLiteral(start, lexer.lastEnd, properties);
  }

  private static boolean setsPrototype(Property property) {
    return property.form == MemberForm.VALUE
        && !property.computed
        && !property.shorthand
        && spells(property.key, "__proto__");
  }

  static boolean spells(Expression key, String name) {
    return key instanceof Identifier word
        ? word.name.equals(name)
        : key instanceof StringLiteral string && string.value.equals(name);
  }

  private Property property() {
    int start = lexer.start;
    boolean async = lexer.token == Token.ASYNC && asyncModifier();
    boolean generator = lexer.eat(Token.STAR);
    MemberForm form = async || generator ? MemberForm.METHOD : accessorModifier();
    Token first = lexer.token;
    boolean computed = first == Token.OPEN_BRACKET;
    Expression key = key();
    if (form == MemberForm.VALUE) {
      if (lexer.eat(Token.COLON)) {
        Expression value = grammar.expressions.assignmentOrPattern(true);
        return new Property(start, lexer.lastEnd, key, value, form, computed, false);
      }
      if (lexer.token != Token.OPEN_PAREN && !(typescript && lexer.token == Token.LESS)) {
        return shorthand(first, key);
      }
      form = MemberForm.METHOD;
    }
    Expression method = grammar.functions.objectMethod(form, async, generator);
    return new Property(start, lexer.lastEnd, key, method, form, computed, false);
  }

  private Property shorthand(Token first, Expression key) {
    Expression value = shorthandValue(first, key);
    if (lexer.token == Token.ASSIGN) {
      grammar.covers.noteOnlyValidAsPattern(Mistake.SHORTHAND_DEFAULT, lexer.start);
      value = grammar.patterns.withDefault(value);
    }
    return new Property(key.start, lexer.lastEnd, key, value, MemberForm.VALUE, false, true);
  }

  /** The variable that a key with no value stands for. */
  Identifier shorthandValue(Token first, Expression key) {
    if (!first.isWord()) {
      return lexer.missing("`:`");
    }
    String name = ((Identifier) key).name;
    requireIdentifier(first, key.start, name);
    return new Identifier(key.start, key.end, name);
  }

  /** Consumes the token, {@code async}, unless it is itself the key. */
  boolean asyncModifier() {
    Token next = lexer.peekOnLine();
    return (next.startsKey() || next == Token.STAR) && lexer.eat(Token.ASYNC);
  }

  /** Consumes {@code get} or {@code set}, unless it is itself the key. */
  MemberForm accessorModifier() {
    Token token = lexer.token;
    if ((token != Token.GET && token != Token.SET) || !lexer.peek().startsKey()) {
      return MemberForm.VALUE;
    }
    lexer.next();
    return token == Token.GET ? MemberForm.GETTER : MemberForm.SETTER;
  }

  Expression key() {
    if (lexer.token.isWord()) {
      return word();
    }
    if (lexer.token == Token.OPEN_BRACKET) {
      open(Token.OPEN_BRACKET);
      Expression key = grammar.expressions.assignment();
      close(Token.CLOSE_BRACKET);
      return key;
    }
    Expression key =
        switch (lexer.token) {
          case STRING -> new StringLiteral(lexer.start, lexer.end, lexer.text);
          case NUMBER -> new NumberLiteral(lexer.start, lexer.end, lexer.number);
          case BIG_INT -> new BigIntLiteral(lexer.start, lexer.end, lexer.text);
          default -> null;
        };
    if (key == null) {
      return lexer.missing("the name of a property");
    }
    lexer.next();
    return key;
  }
}
