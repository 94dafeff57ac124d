package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the JavaScript at the cursor, and moves the cursor past it. */
final class JsReader {
  private final Cursor cursor;
  private final JsParser parser;
  private final Nesting nesting;
  final boolean typescript;

  JsReader(Cursor cursor, JsParser parser, Nesting nesting, boolean typescript) {
    this.nesting = nesting;
    this.cursor = cursor;
    this.parser = parser;
    this.typescript = typescript;
  }

  Program script(int start, int end) {
    return parser.script(start, end);
  }

  /** Also moves past the white space and comments that follow. */
  Expression expression() {
    try {
      return finish(parser.expression(cursor.position));
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  /** Reads an expression and the brace that ends its tag. */
  Embedded expressionToBrace() {
    Embedded value = new Embedded(expression());
    cursor.expect('}');
    return value;
  }

  Expression expressionBeforeAs() {
    try {
      return finish(parser.expressionBeforeAs(cursor.position));
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  /** An expression with no comma outside brackets. */
  Expression assignment() {
    try {
      return finish(parser.assignment(cursor.position));
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  Expression rangeOperand() {
    try {
      return finish(parser.rangeOperand(cursor.position));
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  /** Where the operator stands if a range starts at the offset. The cursor stays. */
  int rangeOperatorAfter(int start) {
    long depth = nesting.mark();
    parser.beginGuess();
    try {
      parser.rangeOperand(start);
      return parser.atRangeOperator() ? parser.next() : NOWHERE;
    } catch (Fault notARange) {
      nesting.restore(depth);
      return NOWHERE;
    } finally {
      parser.endGuess();
    }
  }

  /** The pattern at an offset, if there is one. The cursor stays. */
  @Nullable Expression patternAt(int start) {
    long depth = nesting.mark();
    parser.beginGuess();
    try {
      return parser.pattern(start);
    } catch (Fault notAPattern) {
      nesting.restore(depth);
      return null;
    } finally {
      parser.endGuess();
    }
  }

  Expression pattern() {
    int start = cursor.position;
    if (cursor.atIdentifier()) {
      Identifier name = cursor.identifier();
      if (!typescript || cursor.chars[cursor.afterSpace(name.end)] != ':') {
        return name;
      }
    } else if (!cursor.at('{') && !cursor.at('[')) {
      cursor.reject(cursor.here(SyntaxCode.EXPECTED_PATTERN));
      return Missing.at(start);
    }
    try {
      Expression pattern = parser.pattern(start);
      cursor.position = parser.end();
      return pattern;
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  List<Expression> parameters(int block) {
    if (!cursor.at('(') && !(typescript && cursor.at('<'))) {
      cursor.reject(cursor.missing("("));
      return List.of();
    }
    try {
      List<Expression> parameters = parser.parameters(cursor.position, block);
      cursor.position = parser.end();
      return parameters;
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  Statement statement() {
    try {
      Statement statement = parser.statement(cursor.position);
      cursor.position = parser.end();
      return statement;
    } catch (Fault fault) {
      throw atEndOrAsIs(fault);
    }
  }

  /** The depth of nesting, for {@link #restore} after a fault. */
  long mark() {
    return nesting.mark();
  }

  void restore(long depth) {
    nesting.restore(depth);
  }

  /** Where the last expression ended, with its parentheses and types. */
  int end() {
    return parser.end();
  }

  /** Whether {@code !}, {@code as} or {@code satisfies}, which the tree drops, follows a node. */
  boolean hasTypeSuffix(Expression node) {
    if (!typescript) {
      return false;
    }
    int i = cursor.afterSpace(node.end);
    while (cursor.chars[i] == ')') {
      i = cursor.afterSpace(i + 1);
    }
    return i < cursor.position && (cursor.chars[i] == '!' || Characters.isLetter(cursor.chars[i]));
  }

  private Expression finish(Expression expression) {
    cursor.position = Math.min(parser.next(), cursor.end);
    return expression;
  }

  private Fault atEndOrAsIs(Fault fault) {
    return fault.finding.start() >= cursor.end ? cursor.unexpectedEnd() : fault;
  }
}
