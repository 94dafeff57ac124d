package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.StringLiteral;

/** What every part of the parser needs. */
abstract class GrammarPart {
  final Grammar grammar;
  final Lexer lexer;
  final Nesting nesting;
  final DeclaredNames names;
  final boolean typescript;

  GrammarPart(Grammar grammar) {
    this.grammar = grammar;
    this.lexer = grammar.lexer;
    this.nesting = grammar.nesting;
    this.names = grammar.names;
    this.typescript = grammar.typescript;
  }

  /** Consumes an opening bracket, and goes one level down. */
  final void open(Token bracket) {
    nesting.enter(lexer.start);
    lexer.expect(bracket);
  }

  final void close(Token bracket) {
    nesting.exit();
    lexer.expect(bracket);
  }

  /** Consumes the comma after an item, unless the list ends here. */
  final void separator(Token closer) {
    if (lexer.token != closer && !lexer.eat(Token.COMMA)) {
      throw lexer.expected("`,` or `" + closer.text + "`");
    }
  }

  final boolean atStatementEnd() {
    Token token = lexer.token;
    return token == Token.SEMICOLON
        || token == Token.CLOSE_BRACE
        || token == Token.END
        || lexer.afterLineBreak;
  }

  /** Ends a statement, with a semicolon that is written or implied, and returns its end. */
  final int semicolon() {
    if (!atStatementEnd()) {
      throw lexer.expected("`;` or a line break");
    }
    lexer.eat(Token.SEMICOLON);
    return lexer.lastEnd;
  }

  /** Any word, reserved or not. */
  final Identifier word() {
    if (!lexer.token.isWord()) {
      throw lexer.expected("a name");
    }
    Identifier word = new Identifier(lexer.start, lexer.end, lexer.text);
    lexer.next();
    return word;
  }

  final Identifier identifier() {
    requireIdentifier(lexer.token, lexer.start, lexer.text);
    return word();
  }

  /** Checks that a word may name a variable here. */
  final void requireIdentifier(Token token, int start, String name) {
    if (token.isIdentifier()
        ? token == Token.ARGUMENTS && !grammar.context.arguments
        : token.isWord()) {
      throw Mistake.RESERVED_WORD.at(start, name);
    }
  }

  final StringLiteral string() {
    if (lexer.token != Token.STRING) {
      throw lexer.expected("a string");
    }
    StringLiteral string = new StringLiteral(lexer.start, lexer.end, lexer.text);
    lexer.next();
    return string;
  }

  /** Skips {@code : Type} if it is there. */
  final boolean annotation() {
    if (!typescript || !lexer.eat(Token.COLON)) {
      return false;
    }
    grammar.types().type();
    return true;
  }

  /** Skips {@code <T, U>} in a declaration if it is there. */
  final void typeParameters() {
    if (typescript && lexer.token == Token.LESS) {
      grammar.types().parameters(false);
    }
  }
}
