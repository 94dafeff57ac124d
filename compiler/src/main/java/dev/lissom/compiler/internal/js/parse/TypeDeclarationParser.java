package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that TypeScript adds. All but an abstract class leave nothing behind. */
final class TypeDeclarationParser extends GrammarPart {
  /** The offset of the token after the last {@code export}. */
  private int exportedAt = NOWHERE;

  TypeDeclarationParser(Grammar grammar) {
    super(grammar);
  }

  /** Most of the keywords are ordinary names, unless the right word follows on their line. */
  boolean startsHere() {
    return switch (lexer.token) {
      case ENUM -> true;
      case TYPE, INTERFACE, NAMESPACE -> lexer.peekOnLine().isIdentifier();
      case MODULE -> {
        Token next = lexer.peekOnLine();
        yield next.isIdentifier() || next == Token.STRING;
      }
      case GLOBAL -> lexer.peek() == Token.OPEN_BRACE;
      case ABSTRACT -> {
        Token next = lexer.peekOnLine();
        yield next == Token.CLASS || next == Token.INTERFACE;
      }
      case DECLARE -> canBeDeclared(lexer.peekOnLine());
      default -> false;
    };
  }

  private static boolean canBeDeclared(Token token) {
    return switch (token) {
      case VAR, LET, CONST, FUNCTION, CLASS, ABSTRACT, ENUM -> true;
      case TYPE, INTERFACE, NAMESPACE, MODULE, GLOBAL -> true;
      default -> false;
    };
  }

  @Nullable Statement declaration() {
    return declaration(lexer.start);
  }

  private @Nullable Statement declaration(int start) {
    switch (lexer.token) {
      case TYPE -> alias();
      case INTERFACE -> interfaceDeclaration();
      case CONST, ENUM -> enumDeclaration(start);
      case DECLARE -> ambient(start);
      case ABSTRACT -> {
        if (lexer.peek() == Token.CLASS) {
          return grammar.classes.declaration(true);
        }
        lexer.next();
        interfaceDeclaration();
      }
      default -> namespace(start);
    }
    return null;
  }

  private void ambient(int start) {
    boolean exported = start == exportedAt;
    Fault before = grammar.unerasable;
    boolean outer = grammar.ambient;
    grammar.ambient = true;
    lexer.next();
    Token token = lexer.token;
    boolean isEnum = token == Token.ENUM || (token == Token.CONST && lexer.peek() == Token.ENUM);
    boolean isNamespace =
        token == Token.NAMESPACE || token == Token.MODULE || token == Token.GLOBAL;
    if (isEnum || isNamespace) {
      declaration(start);
    } else {
      grammar.statements.item();
    }
    grammar.ambient = outer;
    // In a component, Svelte refuses even a declared enum or namespace, except as an export.
    if (exported || grammar.modules.isWholeFile() || !(isEnum || isNamespace)) {
      grammar.unerasable = before;
    }
  }

  private void alias() {
    lexer.next();
    names.declareType(identifier(), false);
    if (lexer.token == Token.LESS) {
      grammar.types().parameters(true);
    }
    lexer.expect(Token.ASSIGN);
    grammar.types().type();
    semicolon();
  }

  private void interfaceDeclaration() {
    lexer.expect(Token.INTERFACE);
    names.declareType(identifier(), true);
    if (lexer.token == Token.LESS) {
      grammar.types().parameters(true);
    }
    if (lexer.eat(Token.EXTENDS)) {
      grammar.types().heritage();
    }
    grammar.types().members.body();
  }

  private void enumDeclaration(int start) {
    lexer.eat(Token.CONST);
    lexer.expect(Token.ENUM);
    identifier();
    open(Token.OPEN_BRACE);
    while (lexer.token != Token.CLOSE_BRACE) {
      if (!lexer.eat(Token.STRING)) {
        word();
      }
      if (lexer.eat(Token.ASSIGN)) {
        grammar.expressions.assignment();
      }
      separator(Token.CLOSE_BRACE);
    }
    close(Token.CLOSE_BRACE);
    grammar.cannotErase(Unerasable.ENUM, start);
  }

  private void namespace(int start) {
    if (!lexer.eat(Token.GLOBAL)) {
      lexer.next();
      if (!lexer.eat(Token.STRING)) {
        do {
          identifier();
        } while (lexer.eat(Token.DOT));
      } else if (lexer.token != Token.OPEN_BRACE) {
        semicolon();
        return;
      }
    }
    open(Token.OPEN_BRACE);
    names.openFunction();
    List<Statement> values = grammar.modules.namespaceBody();
    names.close();
    close(Token.CLOSE_BRACE);
    if (!values.isEmpty()) {
      grammar.cannotErase(Unerasable.NAMESPACE, start);
    }
  }

  /** {@code import a = b.c} or {@code import a = require('b')}, from the name on. */
  void importAlias(int start, boolean typeOnly) {
    identifier();
    lexer.expect(Token.ASSIGN);
    grammar.expressions.assignment();
    semicolon();
    if (!typeOnly) {
      grammar.cannotErase(Unerasable.COMMON_JS, start);
    }
  }

  /** Reads what follows {@code export}, if it is one of the forms from before ES modules. */
  boolean commonJsExport(int start) {
    exportedAt = lexer.start;
    if (lexer.eat(Token.IMPORT)) {
      boolean typeOnly =
          lexer.token == Token.TYPE && lexer.peek().isWord() && lexer.eat(Token.TYPE);
      importAlias(start, typeOnly);
    } else if (lexer.eat(Token.ASSIGN)) {
      grammar.expressions.expression();
      semicolon();
      grammar.cannotErase(Unerasable.COMMON_JS, start);
    } else if (lexer.eat(Token.AS)) {
      lexer.expect(Token.NAMESPACE);
      identifier();
      semicolon();
    } else {
      return false;
    }
    return true;
  }
}
