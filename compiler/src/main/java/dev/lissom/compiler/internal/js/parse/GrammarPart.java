package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TypeSpan;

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
      missingSeparator(closer);
    }
  }

  /** While mending, a list goes on up to any closing bracket, past what is no item. */
  private void missingSeparator(Token closer) {
    Token token = lexer.token;
    if (!lexer.mends()
        || token == Token.END
        || token == Token.SEMICOLON
        || token == Token.CLOSE_PAREN
        || token == Token.CLOSE_BRACKET
        || token == Token.CLOSE_BRACE) {
      lexer.missingCloser(closer, "`,` or `" + closer.text + "`");
    } else if (lexer.start == lexer.stuckAt) {
      lexer.next();
    } else {
      lexer.stuckAt = lexer.start;
    }
  }

  /** Whether the statements or members in braces go on. */
  final boolean beforeCloseBrace() {
    if (lexer.token == Token.END) {
      lexer.missingCloser(Token.CLOSE_BRACE, "`}`");
    }
    return lexer.token != Token.CLOSE_BRACE;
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
    if (!atStatementEnd() && !lexer.mends()) {
      throw lexer.expected("`;` or a line break");
    }
    lexer.eat(Token.SEMICOLON);
    return lexer.lastEnd;
  }

  /** Any word, reserved or not. */
  final Identifier word() {
    if (!lexer.token.isWord()) {
      return lexer.missing("a name");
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
      lexer.reject(Mistake.RESERVED_WORD.at(start, name));
    }
  }

  final StringLiteral string() {
    if (lexer.token != Token.STRING) {
      int offset = lexer.missing("a string").start;
      return new StringLiteral(offset, offset, "");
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

  /** The same outside a type, for the node that starts at an offset. */
  final boolean annotation(int owner) {
    int start = lexer.start;
    boolean found = annotation();
    if (found) {
      grammar.noteType(TypeSpan.Form.ANNOTATION, start, owner);
    }
    return found;
  }

  /** Skips a token that only TypeScript has here, such as the {@code ?} of a parameter. */
  final boolean modifier(Token token, int owner) {
    int start = lexer.start;
    boolean found = lexer.eat(token);
    if (found) {
      grammar.noteType(TypeSpan.Form.MODIFIER, start, owner);
    }
    return found;
  }

  /** Skips {@code <T, U>} in a declaration if it is there. */
  final void typeParameters(int owner, boolean allowVariance) {
    if (typescript && lexer.token == Token.LESS) {
      int start = lexer.start;
      grammar.types().parameters(allowVariance);
      grammar.noteType(TypeSpan.Form.PARAMETERS, start, owner);
    }
  }

  /** Skips {@code <T, U>} after the expression that starts at an offset. */
  final void typeArguments(int owner) {
    int start = lexer.start;
    grammar.types().arguments();
    grammar.noteType(TypeSpan.Form.ARGUMENTS, start, owner);
  }
}
