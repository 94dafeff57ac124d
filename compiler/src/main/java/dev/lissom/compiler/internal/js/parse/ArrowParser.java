package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import java.util.ArrayList;
import java.util.List;

/** Arrow functions, and what looks the same until the arrow: parentheses and calls of async. */
final class ArrowParser extends GrammarPart {
  /** The items between a pair of parentheses. */
  private static final class Head {
    final List<Expression> items = new ArrayList<>(2);
    int start;

    /** Where the last item ends. */
    int itemsEnd;

    /** The first type annotation, which only parameters can have. */
    int annotation = NOWHERE;

    /** The first spread, or the closing parenthesis if no item comes just before it. */
    int notGroup = NOWHERE;
  }

  ArrowParser(Grammar grammar) {
    super(grammar);
  }

  Expression nameOrArrow(Identifier name) {
    if (lexer.token != Token.ARROW || !grammar.expressions.mayStartArrow(name.start)) {
      return name;
    }
    return arrowWithOneName(name.start, name, false);
  }

  private Expression arrowWithOneName(int start, Identifier name, boolean async) {
    PatternParser.requireWritable(name);
    return arrow(start, List.of(name), async, grammar.expressions.arrowAllowsIn());
  }

  Expression parenthesized() {
    int start = lexer.start;
    boolean mayBeArrow = grammar.expressions.mayStartArrow(start);
    boolean allowIn = grammar.expressions.arrowAllowsIn();
    Head head = head();
    if (mayBeArrow && arrowFollows(start, head)) {
      return arrow(start, parameters(head), false, allowIn);
    }
    if (head.notGroup != NOWHERE) {
      lexer.reject(
          Mistake.EXPECTED.at(head.notGroup, "an expression", "the parameters of no function"));
      if (head.items.isEmpty()) {
        return Missing.at(lexer.lastEnd);
      }
    }
    requireValues(head);
    List<Expression> items = head.items;
    Expression group =
        items.size() == 1
            ? items.get(0)
            : new Sequence(lexer.tokenAfter(start + 1), head.itemsEnd, items);
    grammar.covers.noteParenthesized(group);
    return group;
  }

  /** An async function, an async arrow, or a use of a variable of that name. */
  Expression async() {
    int start = lexer.start;
    boolean mayBeArrow = grammar.expressions.mayStartArrow(start);
    boolean allowIn = grammar.expressions.arrowAllowsIn();
    Identifier name = word();
    if (lexer.afterLineBreak) {
      return name;
    }
    if (lexer.token == Token.FUNCTION) {
      return grammar.functions.expression(start, true);
    }
    if (!mayBeArrow) {
      return name;
    }
    // The head of a loop may be `async of list`.
    if (lexer.token.isIdentifier() && (lexer.token != Token.OF || lexer.peek() == Token.ARROW)) {
      return arrowWithOneName(start, identifier(), true);
    }
    int types = lexer.start;
    if (typescript && lexer.token == Token.LESS && grammar.types().tryParametersOfArrow()) {
      grammar.noteType(TypeSpan.Form.PARAMETERS, types, start);
    }
    if (lexer.token != Token.OPEN_PAREN) {
      return nameOrArrow(name);
    }
    Head head = head();
    if (arrowFollows(start, head)) {
      return arrow(start, parameters(head), true, allowIn);
    }
    requireValues(head);
    return new Call(start, lexer.lastEnd, name, head.items, false);
  }

  private Head head() {
    Head head = new Head();
    head.start = lexer.start;
    open(Token.OPEN_PAREN);
    while (lexer.token != Token.CLOSE_PAREN) {
      if (lexer.token == Token.ELLIPSIS && head.notGroup == NOWHERE) {
        head.notGroup = lexer.start;
      }
      Expression item = grammar.objects.element();
      head.items.add(typescript ? typed(head, item) : item);
      head.itemsEnd = lexer.lastEnd;
      separator(Token.CLOSE_PAREN);
    }
    if (head.itemsEnd != lexer.lastEnd && head.notGroup == NOWHERE) {
      head.notGroup = lexer.start;
    }
    close(Token.CLOSE_PAREN);
    return head;
  }

  /** Reads the {@code ?}, the type and then the default that may follow a parameter. */
  private Expression typed(Head head, Expression item) {
    int start = lexer.start;
    boolean optional = modifier(Token.QUESTION, item.start);
    boolean annotated = annotation(item.start);
    if (!annotated && !optional) {
      return item;
    }
    if (head.annotation == NOWHERE && (annotated || lexer.token == Token.ASSIGN)) {
      head.annotation = start;
    }
    item.end = lexer.lastEnd;
    if (item.kind() == Kind.SPREAD && lexer.token == Token.COMMA) {
      throw Mistake.REST_NOT_LAST.at(lexer.start);
    }
    return grammar.patterns.withDefault(item);
  }

  private void requireValues(Head head) {
    if (head.annotation != NOWHERE) {
      lexer.reject(
          Mistake.MISPLACED.at(head.annotation, "a type", "on a parameter, or after `as`"));
    }
    grammar.covers.requireExpression(head.start);
  }

  /** Whether the arrow comes next, once any return type is skipped. */
  private boolean arrowFollows(int start, Head head) {
    if (lexer.token == Token.ARROW) {
      return !lexer.afterLineBreak;
    }
    if (!typescript || lexer.token != Token.COLON) {
      return false;
    }
    for (Expression item : head.items) {
      if (!Covers.resemblesParameter(item)) {
        return false;
      }
    }
    int colon = lexer.start;
    boolean follows = grammar.types().tryReturnTypeOfArrow();
    if (follows) {
      grammar.noteType(TypeSpan.Form.RETURN_TYPE, colon, start);
    }
    return follows;
  }

  private List<Expression> parameters(Head head) {
    grammar.functions.requireNoSuspension(head.start);
    grammar.covers.toParameters(head.items, head.start);
    return head.items;
  }

  private Expression arrow(int start, List<Expression> params, boolean async, boolean allowIn) {
    if (lexer.afterLineBreak) {
      throw lexer.expected("`=>` on the line of the parameters");
    }
    lexer.expect(Token.ARROW);
    Context outer = grammar.context;
    grammar.context = outer.arrow(async);
    names.openFunction();
    grammar.patterns.declareAll(params, DeclaredNames.Form.PARAMETER);
    Node body =
        lexer.token == Token.OPEN_BRACE
            ? grammar.functions.body(start, params)
            : grammar.expressions.linked(allowIn);
    names.close();
    grammar.context = outer;
    return new FunctionNode(start, lexer.lastEnd, null, params, body, true, async, false);
  }
}
