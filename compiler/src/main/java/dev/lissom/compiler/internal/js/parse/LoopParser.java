package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.DoWhile;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.For;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Jump;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.While;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loops, labels, and the jumps that leave them. */
final class LoopParser extends GrammarPart {
  /** The labels of a run such as {@code a: b: for}, which all name the statement at its end. */
  private final List<String> run = new ArrayList<>();

  private int runEnd = NOWHERE;

  LoopParser(Grammar grammar) {
    super(grammar);
  }

  Statement loop() {
    int start = lexer.start;
    if (lexer.token == Token.FOR) {
      names.openBlock();
      Statement loop = forStatement();
      names.close();
      return loop;
    }
    if (lexer.token == Token.WHILE) {
      Expression test = grammar.statements.condition();
      Statement body = body();
      return new While(start, lexer.lastEnd, test, body);
    }
    lexer.next();
    Statement body = body();
    if (lexer.token != Token.WHILE) {
      throw lexer.expected("`while`");
    }
    Expression test = grammar.statements.condition();
    lexer.eat(Token.SEMICOLON);
    return new DoWhile(start, lexer.lastEnd, body, test);
  }

  private Statement body() {
    grammar.context.loops++;
    Statement body = grammar.statements.body();
    grammar.context.loops--;
    return body;
  }

  private Statement forStatement() {
    int start = lexer.start;
    lexer.next();
    int await = lexer.token == Token.AWAIT && grammar.context.await ? lexer.start : NOWHERE;
    if (await != NOWHERE) {
      lexer.next();
    }
    lexer.expect(Token.OPEN_PAREN);
    Node init = lexer.token == Token.SEMICOLON ? null : head(await != NOWHERE);
    boolean each =
        init != null
            && atInOrOf()
            && !(init instanceof VariableDeclaration several && several.declarators.size() > 1);
    if (await != NOWHERE && !(each && lexer.token == Token.OF)) {
      throw Mistake.MISPLACED.at(await, "`await`", "in a loop with `of`");
    }
    if (init != null && each) {
      return forEach(start, init, await != NOWHERE);
    }
    lexer.expect(Token.SEMICOLON);
    Expression test = lexer.token == Token.SEMICOLON ? null : grammar.expressions.expression();
    lexer.expect(Token.SEMICOLON);
    Expression update = lexer.token == Token.CLOSE_PAREN ? null : grammar.expressions.expression();
    lexer.expect(Token.CLOSE_PAREN);
    Statement body = body();
    return new For(start, lexer.lastEnd, init, test, update, body);
  }

  private boolean atInOrOf() {
    return lexer.token == Token.IN || lexer.token == Token.OF;
  }

  /** What comes before the first semicolon, {@code in} or {@code of}. */
  private Node head(boolean await) {
    Token first = lexer.token;
    if (first == Token.VAR) {
      return grammar.statements.variables(VariableKeyword.VAR, true);
    }
    if (first == Token.CONST) {
      return grammar.statements.variables(VariableKeyword.CONST, true);
    }
    if (first == Token.LET && grammar.statements.startsLet()) {
      return grammar.statements.variables(VariableKeyword.LET, true);
    }
    int start = lexer.start;
    Expression expression = grammar.expressions.assignmentOrPattern(false);
    if (!atInOrOf()) {
      grammar.covers.requireExpression(start);
      expression = grammar.expressions.sequence(start, expression, false);
    }
    if (!atInOrOf()) {
      return expression;
    }
    if (first == Token.ASYNC
        && expression.kind() == Kind.IDENTIFIER
        && lexer.token == Token.OF
        && !await) {
      throw Mistake.RESERVED_WORD.at(start, "async");
    }
    return grammar.covers.toAssignmentTarget(expression, start);
  }

  private Statement forEach(int start, Node left, boolean await) {
    if (left instanceof VariableDeclaration variable && variable.declarators.get(0).init != null) {
      throw Mistake.LOOP_VARIABLE.at(left.start);
    }
    boolean of = lexer.token == Token.OF;
    lexer.next();
    Expression right = of ? grammar.expressions.assignment() : grammar.expressions.expression();
    lexer.expect(Token.CLOSE_PAREN);
    Statement body = body();
    return new ForEach(start, lexer.lastEnd, left, right, body, of, await);
  }

  /** From the colon on. */
  Statement labeled(Identifier label) {
    Context context = grammar.context;
    if (context.labels == null) {
      context.labels = new HashMap<>();
    }
    Map<String, Boolean> labels = context.labels;
    if (labels.put(label.name, false) != null) {
      lexer.reject(Mistake.REDECLARED.at(label.start, label.name));
    }
    lexer.next();
    if (runEnd != label.start) {
      run.clear();
    }
    run.add(label.name);
    runEnd = lexer.start;
    if (lexer.token == Token.FOR || lexer.token == Token.WHILE || lexer.token == Token.DO) {
      for (String name : run) {
        labels.put(name, true);
      }
    }
    try {
      Statement body = grammar.statements.body();
      return new Labeled(label.start, lexer.lastEnd, label.name, body);
    } finally {
      labels.remove(label.name);
    }
  }

  Statement jump() {
    int start = lexer.start;
    boolean isBreak = lexer.token == Token.BREAK;
    lexer.next();
    String label = atStatementEnd() ? null : identifier().name;
    int end = semicolon();
    Context context = grammar.context;
    if (label != null) {
      Boolean isLoop = context.labels == null ? null : context.labels.get(label);
      if (isLoop == null || !(isBreak || isLoop)) {
        throw Mistake.UNKNOWN_LABEL.at(start, label);
      }
    } else if (context.loops == 0 && !(isBreak && context.switches > 0)) {
      throw isBreak
          ? Mistake.MISPLACED.at(start, "`break`", "in a loop or a `switch`")
          : Mistake.MISPLACED.at(start, "`continue`", "in a loop");
    }
    return new Jump(start, end, isBreak, label);
  }
}
