package dev.lissom.compiler.internal.js.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Debugger;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Empty;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.If;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Switch;
import dev.lissom.compiler.internal.js.tree.SwitchCase;
import dev.lissom.compiler.internal.js.tree.Throw;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements and declarations, apart from loops and what only a module's top level has. */
final class StatementParser extends GrammarPart {
  StatementParser(Grammar grammar) {
    super(grammar);
  }

  /** A statement or a declaration; nothing if it only concerns types. */
  @Nullable Statement item() {
    return switch (lexer.token) {
      case CONST ->
          typescript && lexer.peek() == Token.ENUM
              ? grammar.typeDeclarations().declaration()
              : variableStatement(VariableKeyword.CONST);
      case LET -> startsLet() ? variableStatement(VariableKeyword.LET) : statement();
      case FUNCTION -> grammar.functions.declaration(true);
      case ASYNC -> startsAsyncFunction() ? grammar.functions.declaration(true) : statement();
      case CLASS, AT -> grammar.classes.declaration(true);
      default ->
          typescript && grammar.typeDeclarations().startsHere()
              ? grammar.typeDeclarations().declaration()
              : statement();
    };
  }

  /** Without a target after it, {@code let} is reported as the reserved word that it is. */
  boolean startsLet() {
    char next = lexer.charAt(lexer.end);
    if (next == ' ' && JsChars.isNameStart(lexer.charAt(lexer.end + 1))) {
      return true;
    }
    Token token = lexer.peek();
    return token.isWord() || token == Token.OPEN_BRACE || token == Token.OPEN_BRACKET;
  }

  boolean startsAsyncFunction() {
    return lexer.token == Token.ASYNC && lexer.peekOnLine() == Token.FUNCTION;
  }

  /** The body of an {@code if}, a loop or a label. */
  Statement body() {
    int start = lexer.start;
    Token token = lexer.token;
    if (token == Token.OPEN_BRACE) {
      return block();
    }
    if (token == Token.FUNCTION
        || token == Token.CLASS
        || token == Token.CONST
        || token == Token.LET
        || startsAsyncFunction()) {
      lexer.reject(Mistake.NEEDS_BLOCK.at(start));
    }
    nesting.link(start);
    Statement body = item();
    nesting.unlink(1);
    if (body == null) {
      grammar.noteType(TypeSpan.Form.DECLARATION, start, start);
      return new Empty(start, lexer.lastEnd);
    }
    return body;
  }

  private Statement statement() {
    int start = lexer.start;
    return switch (lexer.token) {
      case OPEN_BRACE -> block();
      case VAR -> variableStatement(VariableKeyword.VAR);
      case IF -> ifStatement();
      case RETURN -> returnStatement();
      case FOR, WHILE, DO -> grammar.loops.loop();
      case BREAK, CONTINUE -> grammar.loops.jump();
      case SWITCH -> switchStatement();
      case THROW -> throwStatement();
      case TRY -> tryStatement();
      case SEMICOLON -> new Empty(start, semicolon());
      case DEBUGGER -> {
        lexer.next();
        yield new Debugger(start, semicolon());
      }
      default -> expressionStatement();
    };
  }

  private Statement expressionStatement() {
    int start = lexer.start;
    Token first = lexer.token;
    if (first == Token.EXPORT || (first == Token.IMPORT && grammar.modules.startsImport())) {
      throw Mistake.MISPLACED.at(start, "`" + first.text + "`", "at the top level of a script");
    }
    Expression expression = grammar.expressions.expression();
    if (lexer.token == Token.COLON
        && expression instanceof Identifier label
        && label.start == start
        && label.end == lexer.lastEnd) {
      return grammar.loops.labeled(label);
    }
    if (first == Token.USING && expression.kind() == Kind.IDENTIFIER && !atStatementEnd()) {
      lexer.reject(Mistake.USING.at(lexer.start));
    }
    return new ExpressionStatement(start, semicolon(), expression);
  }

  Block block() {
    names.openBlock();
    Block block = braces();
    names.close();
    return block;
  }

  /** A block in a scope that the caller has opened. */
  Block braces() {
    int start = lexer.start;
    open(Token.OPEN_BRACE);
    List<Statement> body = new ArrayList<>();
    while (beforeCloseBrace()) {
      addItem(body);
    }
    close(Token.CLOSE_BRACE);
    return new Block(start, lexer.lastEnd, body);
  }

  private void addItem(List<Statement> body) {
    if (grammar.recovery == null) {
      int start = lexer.start;
      grammar.add(body, item(), start);
    } else {
      grammar.recovery.item(body, this::item);
    }
  }

  private Statement variableStatement(VariableKeyword keyword) {
    VariableDeclaration declaration = variables(keyword, false);
    declaration.end = semicolon();
    return declaration;
  }

  /** From the keyword on, without the semicolon. */
  VariableDeclaration variables(VariableKeyword keyword, boolean inLoopHead) {
    int start = lexer.start;
    lexer.next();
    List<Declarator> declarators = new ArrayList<>(1);
    do {
      declarators.add(declarator(keyword, inLoopHead));
    } while (lexer.eat(Token.COMMA));
    return new VariableDeclaration(start, lexer.lastEnd, keyword, declarators);
  }

  private Declarator declarator(VariableKeyword keyword, boolean inLoopHead) {
    Expression target = grammar.patterns.target();
    grammar.patterns.declare(
        target,
        keyword == VariableKeyword.VAR ? DeclaredNames.Form.VAR : DeclaredNames.Form.LEXICAL);
    Expression init =
        lexer.mending
            ? requireNonNull(grammar.recovery)
                .orSkip(() -> initializer(target, keyword, inLoopHead))
            : initializer(target, keyword, inLoopHead);
    return new Declarator(target.start, lexer.lastEnd, target, init);
  }

  /** The type and the value of a variable. */
  private @Nullable Expression initializer(
      Expression target, VariableKeyword keyword, boolean inLoopHead) {
    boolean isName = target.kind() == Kind.IDENTIFIER;
    if (typescript && isName && !lexer.afterLineBreak) {
      modifier(Token.BANG, target.start);
    }
    grammar.patterns.annotate(target);
    Expression init = null;
    if (lexer.eat(Token.ASSIGN)) {
      if (grammar.ambient && keyword != VariableKeyword.CONST) {
        throw Mistake.ONLY_DECLARED.at(lexer.start, "value");
      }
      init = grammar.expressions.assignment(!inLoopHead);
    } else if (!inLoopHead || (lexer.token != Token.IN && lexer.token != Token.OF)) {
      boolean constant = keyword == VariableKeyword.CONST && !grammar.ambient;
      if ((constant || !isName) && !lexer.mends()) {
        throw lexer.token == Token.COLON
            ? lexer.expected("`=`")
            : Mistake.NEEDS_VALUE.at(constant ? lexer.start : lexer.lastEnd);
      }
    }
    return init;
  }

  /** An expression in parentheses, after a keyword. */
  Expression condition() {
    lexer.next();
    lexer.expect(Token.OPEN_PAREN);
    Expression test = grammar.expressions.expression();
    lexer.expect(Token.CLOSE_PAREN);
    return test;
  }

  private Statement ifStatement() {
    int start = lexer.start;
    Expression test = condition();
    Statement consequent = body();
    Statement alternate = lexer.eat(Token.ELSE) ? body() : null;
    return new If(start, lexer.lastEnd, test, consequent, alternate);
  }

  private Statement returnStatement() {
    int start = lexer.start;
    if (!grammar.context.returns) {
      lexer.reject(Mistake.MISPLACED.at(start, "`return`", "in a function"));
    }
    lexer.next();
    Expression argument = atStatementEnd() ? null : grammar.expressions.expression();
    return new Return(start, semicolon(), argument);
  }

  private Statement throwStatement() {
    int start = lexer.start;
    lexer.next();
    if (lexer.afterLineBreak) {
      throw Mistake.LINE_BREAK.at(lexer.lastEnd);
    }
    Expression argument = grammar.expressions.expression();
    return new Throw(start, semicolon(), argument);
  }

  private Statement switchStatement() {
    int start = lexer.start;
    Expression discriminant = condition();
    open(Token.OPEN_BRACE);
    names.openBlock();
    grammar.context.switches++;
    List<SwitchCase> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (lexer.token != Token.CLOSE_BRACE) {
      if (lexer.token == Token.DEFAULT) {
        if (hasDefault) {
          throw Mistake.REDECLARED.at(lexer.start, "default");
        }
        hasDefault = true;
      }
      cases.add(switchCase());
    }
    grammar.context.switches--;
    names.close();
    close(Token.CLOSE_BRACE);
    return new Switch(start, lexer.lastEnd, discriminant, cases);
  }

  private SwitchCase switchCase() {
    int start = lexer.start;
    Expression test = null;
    if (!lexer.eat(Token.DEFAULT)) {
      lexer.expect(Token.CASE);
      test = grammar.expressions.expression();
    }
    lexer.expect(Token.COLON);
    List<Statement> body = new ArrayList<>();
    while (lexer.token != Token.CASE && lexer.token != Token.DEFAULT && beforeCloseBrace()) {
      addItem(body);
    }
    return new SwitchCase(start, lexer.lastEnd, test, body);
  }

  private Statement tryStatement() {
    int start = lexer.start;
    lexer.next();
    Block block = block();
    Expression param = null;
    Block handler = null;
    if (lexer.eat(Token.CATCH)) {
      names.openBlock();
      if (lexer.eat(Token.OPEN_PAREN)) {
        param = grammar.patterns.target();
        boolean isName = param.kind() == Kind.IDENTIFIER;
        grammar.patterns.declare(
            param, isName ? DeclaredNames.Form.CAUGHT : DeclaredNames.Form.LEXICAL);
        grammar.patterns.annotate(param);
        lexer.expect(Token.CLOSE_PAREN);
      }
      handler = braces();
      names.close();
    }
    Block finalizer = lexer.eat(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      lexer.reject(Mistake.LONE_TRY.at(start));
    }
    return new Try(start, lexer.lastEnd, block, param, handler, finalizer);
  }
}
