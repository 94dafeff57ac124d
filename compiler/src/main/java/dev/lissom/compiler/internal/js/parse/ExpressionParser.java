package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Yield;
import java.util.ArrayList;
import java.util.List;

/** Operators, from the comma down to the prefix and postfix ones. */
final class ExpressionParser extends GrammarPart {
  private static final int CAST_PRECEDENCE = Operator.LESS.precedence;

  /** The offset of an {@code as} that is not a cast, and so ends the expression. */
  private int stop = NOWHERE;

  private long outerLevel;
  private int lastOuterCast = NOWHERE;

  /** Where the innermost assignment expression starts: the one place where an arrow may. */
  private int arrowStart = NOWHERE;

  /** Whether that expression may hold {@code in}, which the head of a loop does not. */
  private boolean arrowAllowsIn;

  ExpressionParser(Grammar grammar) {
    super(grammar);
  }

  void stopAt(int keyword) {
    stop = keyword;
    outerLevel = level();
    lastOuterCast = NOWHERE;
  }

  /** The offset of the last {@code as} that was met outside all brackets. */
  int lastOuterCast() {
    return lastOuterCast;
  }

  boolean isOutsideBrackets() {
    return level() == outerLevel;
  }

  private long level() {
    return nesting.mark() >>> 32;
  }

  Expression expression() {
    return expression(true);
  }

  Expression expression(boolean allowIn) {
    int start = lexer.start;
    return sequence(start, assignment(allowIn), allowIn);
  }

  Expression sequence(int start, Expression first, boolean allowIn) {
    if (lexer.token != Token.COMMA) {
      return first;
    }
    List<Expression> expressions = new ArrayList<>();
    expressions.add(first);
    while (lexer.eat(Token.COMMA)) {
      expressions.add(assignment(allowIn));
    }
    return new Sequence(start, lexer.lastEnd, expressions);
  }

  Expression assignment() {
    return assignment(true);
  }

  Expression assignment(boolean allowIn) {
    int start = lexer.start;
    Expression expression = assignmentOrPattern(allowIn);
    grammar.covers.requireExpression(start);
    return expression;
  }

  /** An expression that may yet prove to be part of a pattern; see {@link Covers}. */
  Expression assignmentOrPattern(boolean allowIn) {
    if (lexer.token == Token.YIELD && grammar.context.yield) {
      return yieldExpression(allowIn);
    }
    int start = lexer.start;
    arrowStart = start;
    arrowAllowsIn = allowIn;
    int outer = nesting.openChain();
    Expression operand = unary();
    if (isBareArrow(operand, start)) {
      nesting.closeChain(outer);
      return operand;
    }
    Expression left = binary(start, operand, 0, allowIn);
    nesting.closeChain(outer);
    if (lexer.token == Token.QUESTION && !(typescript && marksOptionalParameter())) {
      left = conditional(start, left, allowIn);
    }
    if (lexer.token == Token.ASSIGN || lexer.token == Token.COMPOUND_ASSIGN) {
      return assign(start, left, allowIn);
    }
    if (left != operand
        || (left.kind() != Kind.OBJECT_LITERAL && left.kind() != Kind.ARRAY_LITERAL)) {
      grammar.covers.requireExpression(start);
    }
    return left;
  }

  boolean mayStartArrow(int offset) {
    return offset == arrowStart;
  }

  boolean arrowAllowsIn() {
    return arrowAllowsIn;
  }

  /** Nothing can follow an arrow function, unless it is in parentheses. */
  static boolean isBareArrow(Expression expression, int start) {
    return expression.kind() == Kind.FUNCTION
        && expression.start == start
        && ((FunctionNode) expression).arrow;
  }

  private boolean marksOptionalParameter() {
    Token next = lexer.peek();
    return next == Token.COLON
        || next == Token.COMMA
        || next == Token.CLOSE_PAREN
        || next == Token.ASSIGN;
  }

  /** The right side of an operator that nests without brackets. */
  Expression linked(boolean allowIn) {
    nesting.link(lexer.start);
    Expression expression = assignment(allowIn);
    nesting.unlink(1);
    return expression;
  }

  private Expression assign(int start, Expression left, boolean allowIn) {
    Operator operator = lexer.operator;
    Expression target;
    if (operator == null) {
      operator = Operator.ASSIGN;
      target = grammar.covers.toAssignmentTarget(left, start);
    } else {
      target = grammar.covers.simpleTarget(left);
    }
    lexer.next();
    Expression value = linked(allowIn);
    return new Assignment(start, lexer.lastEnd, operator, target, value);
  }

  private Expression conditional(int start, Expression test, boolean allowIn) {
    lexer.next();
    nesting.link(lexer.start);
    Expression consequent = assignment(true);
    lexer.expect(Token.COLON);
    Expression alternate = assignment(allowIn);
    nesting.unlink(1);
    return new Conditional(start, lexer.lastEnd, test, consequent, alternate);
  }

  private Expression yieldExpression(boolean allowIn) {
    int start = lexer.start;
    grammar.context.lastSuspension = start;
    lexer.next();
    boolean delegate = !lexer.afterLineBreak && lexer.eat(Token.STAR);
    Expression argument =
        delegate || (!lexer.afterLineBreak && startsExpression()) ? linked(allowIn) : null;
    return new Yield(start, lexer.lastEnd, argument, delegate);
  }

  boolean startsExpression() {
    return switch (lexer.token) {
      case NUMBER, BIG_INT, STRING, PRIVATE_NAME, BACKTICK, OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE ->
          true;
      case BANG, TILDE, INCREMENT, DECREMENT, PLUS, MINUS, AT -> true;
      case LESS -> typescript;
      case IN, INSTANCEOF -> false;
      default -> lexer.token.isWord() || lexer.operator == Operator.DIVIDE;
    };
  }

  /** Extends an operand with every operator that binds more tightly than the floor. */
  private Expression binary(int start, Expression first, int floor, boolean allowIn) {
    Expression left = first;

    while (true) {
      Operator operator = lexer.operator;
      if (operator == null) {
        if (typescript && floor < CAST_PRECEDENCE && cast(left)) {
          continue;
        }
        break;
      }
      if (operator.precedence <= floor
          || lexer.token == Token.COMPOUND_ASSIGN
          || (operator == Operator.IN && !allowIn)) {
        break;
      }
      requireUnambiguous(operator, left, start);
      Expression right = rightOperand(operator, allowIn);
      left = new Binary(start, lexer.lastEnd, operator, left, right);
    }

    if (floor == 0 && left.kind() == Kind.PRIVATE_NAME) {
      throw misplacedPrivateName(left);
    }
    return left;
  }

  private Expression rightOperand(Operator operator, boolean allowIn) {
    nesting.sink(lexer.start);
    int outer = nesting.openChain();
    nesting.link(lexer.start);
    lexer.next();
    int start = lexer.start;
    Expression right = binary(start, unary(), rightFloor(operator), allowIn);
    nesting.unlink(1);
    nesting.closeChain(outer);
    if (right.kind() == Kind.PRIVATE_NAME) {
      throw misplacedPrivateName(right);
    }
    return right;
  }

  private static int rightFloor(Operator operator) {
    if (operator == Operator.POWER) {
      return operator.precedence - 1;
    }
    // `??` stops in front of `&&` too, so that the mixture is seen and refused.
    return operator == Operator.NULLISH ? Operator.AND.precedence : operator.precedence;
  }

  private void requireUnambiguous(Operator operator, Expression left, int start) {
    if (left.start != start) {
      return;
    }
    boolean ambiguous =
        operator == Operator.POWER
            ? left.kind() == Kind.UNARY || left.kind() == Kind.AWAIT
            : operator.isLogical()
                && left instanceof Binary inner
                && inner.operator.isLogical()
                && (inner.operator == Operator.NULLISH) != (operator == Operator.NULLISH);
    if (ambiguous) {
      throw Mistake.AMBIGUOUS_OPERATOR.at(lexer.start, operator.text);
    }
  }

  private boolean cast(Expression operand) {
    Token token = lexer.token;
    if ((token != Token.AS && token != Token.SATISFIES)
        || lexer.start == stop
        || lexer.afterLineBreak) {
      return false;
    }
    if (operand.kind() == Kind.PRIVATE_NAME) {
      throw misplacedPrivateName(operand);
    }
    if (token == Token.AS && isOutsideBrackets()) {
      lastOuterCast = lexer.start;
    }
    int start = lexer.start;
    lexer.next();
    if (!lexer.eat(Token.CONST)) {
      grammar.types().castTarget();
    }
    grammar.noteType(TypeSpan.Form.CAST, start, operand.start);
    return true;
  }

  private static Fault misplacedPrivateName(Expression name) {
    return Mistake.MISPLACED.at(name.start, "a private name", "after a dot or before `in`");
  }

  private Expression unary() {
    return switch (lexer.token) {
      case BANG -> prefix(Operator.NOT);
      case TILDE -> prefix(Operator.BIT_NOT);
      case PLUS -> prefix(Operator.PLUS);
      case MINUS -> prefix(Operator.NEGATE);
      case TYPEOF -> prefix(Operator.TYPEOF);
      case VOID -> prefix(Operator.VOID);
      case DELETE -> prefix(Operator.DELETE);
      case INCREMENT, DECREMENT -> prefixUpdate();
      case AWAIT -> await();
      case PRIVATE_NAME -> brandCheck();
      case LESS -> typescript ? angleBrackets() : postfix();
      default -> postfix();
    };
  }

  private Expression operand() {
    nesting.link(lexer.start);
    Expression operand = unary();
    nesting.unlink(1);
    if (operand.kind() == Kind.PRIVATE_NAME) {
      throw misplacedPrivateName(operand);
    }
    return operand;
  }

  private Expression prefix(Operator operator) {
    int start = lexer.start;
    lexer.next();
    Expression argument = operand();
    if (operator == Operator.DELETE) {
      Expression deleted = argument instanceof Chain chain ? chain.expression : argument;
      if (deleted.kind() == Kind.IDENTIFIER
          || (deleted instanceof Member member && member.property.kind() == Kind.PRIVATE_NAME)) {
        throw Mistake.BAD_DELETE.at(start);
      }
    }
    return new Unary(start, lexer.lastEnd, operator, argument);
  }

  private Expression prefixUpdate() {
    int start = lexer.start;
    Operator operator = updateOperator();
    Expression argument = grammar.covers.simpleTarget(operand());
    return new Update(start, lexer.lastEnd, operator, true, argument);
  }

  private Operator updateOperator() {
    Operator operator = lexer.token == Token.INCREMENT ? Operator.INCREMENT : Operator.DECREMENT;
    lexer.next();
    return operator;
  }

  private Expression await() {
    int start = lexer.start;
    if (!grammar.context.await) {
      lexer.reject(
          Mistake.MISPLACED.at(start, "`await`", "in an `async` function or at the top level"));
    }
    grammar.context.lastSuspension = start;
    lexer.next();
    Expression argument = operand();
    return new Await(start, lexer.lastEnd, argument);
  }

  /** The left side of {@code #name in object}. */
  private Expression brandCheck() {
    Expression name = grammar.operands.privateName();
    if (lexer.token != Token.IN) {
      throw lexer.expected("`in`");
    }
    return name;
  }

  /** {@code <T>value}, or the type parameters of an arrow function. */
  private Expression angleBrackets() {
    int start = lexer.start;
    boolean allowIn = arrowAllowsIn;
    TypeParser types = grammar.types();
    boolean generic = mayStartArrow(start) && types.tryParametersOfArrow();
    if (!generic) {
      types.assertion();
      grammar.noteType(TypeSpan.Form.CAST, start, lexer.start);
      return operand();
    }
    // `<T>(a)` is a cast unless an arrow follows, and only a lone name can be read both ways.
    boolean alsoType = types.parametersWereOneName();
    int typeEnd = lexer.lastEnd;
    arrowStart = lexer.start;
    arrowAllowsIn = allowIn;
    int parenthesis = lexer.start;
    Expression operand = operand();
    if (isBareArrow(operand, parenthesis)) {
      operand.start = start;
    } else if (!alsoType) {
      throw Mistake.EXPECTED.at(parenthesis, "an arrow function", "a value");
    }
    if (grammar.typeSpans != null && lexer.guesses == 0) {
      TypeSpan.Form form = operand.start == start ? TypeSpan.Form.PARAMETERS : TypeSpan.Form.CAST;
      grammar.typeSpans.add(form, start, typeEnd, operand.start);
    }
    return operand;
  }

  private Expression postfix() {
    int start = lexer.start;
    Expression operand = grammar.operands.operand();
    while ((lexer.token == Token.INCREMENT || lexer.token == Token.DECREMENT)
        && !lexer.afterLineBreak) {
      grammar.covers.simpleTarget(operand);
      Operator operator = updateOperator();
      operand = new Update(start, lexer.lastEnd, operator, false, operand);
    }
    return operand;
  }
}
