package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Empty;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.source.Source;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses the JavaScript or TypeScript of one file. Each entry starts at an offset, reads as much as
 * belongs to its construct, and looks at one token more.
 */
public final class JsParser {
  private final Source source;
  private final Grammar grammar;
  private final Lexer lexer;

  /**
   * Comments are added to the list in source order, each once. If the unit collects errors, a
   * script goes on after a broken statement.
   *
   * @param types receives the span of each type, if it is given
   */
  public JsParser(
      Unit unit, boolean typescript, List<JsComment> comments, @Nullable TypeSpans types) {
    source = unit.source();
    grammar = new Grammar(unit, typescript, comments, types);
    lexer = grammar.lexer;
  }

  /** A whole {@code .svelte.js} or {@code .svelte.ts} file. */
  public static Program parseModule(Unit unit, boolean typescript, List<JsComment> comments) {
    return new JsParser(unit, typescript, comments, null).module();
  }

  /** The whole file, as a module. */
  public Program module() {
    return program(0, source.length(), true);
  }

  /** The content of a script element, which may export what only the markup declares. */
  public Program script(int start, int end) {
    // A NUL stands in for the end of the file, which spares the lexer's loops a bounds check.
    char covered = source.chars[end];
    source.chars[end] = 0;
    try {
      return program(start, end, false);
    } finally {
      source.chars[end] = covered;
    }
  }

  private Program program(int start, int end, boolean wholeFile) {
    Recovery recovery = grammar.recovery;
    if (recovery != null) {
      recovery.reportsStatements = true;
    }
    grammar.begin(start, end);
    Program program = grammar.modules.program(start, end, wholeFile);
    if (recovery != null) {
      recovery.reportsStatements = false;
    }
    return finish(program);
  }

  /** Reads a broken tag of the markup again: all code ends with it, and is mended. */
  public <T extends @Nullable Object> T mend(int start, int end, Supplier<T> tag) {
    requireNonNull(grammar.recovery).forgetFrom(start);
    char covered = lexer.mendUpTo(end);
    try {
      return tag.get();
    } finally {
      lexer.endMending(covered, source.length());
    }
  }

  /** Opens a guess, in which nothing is mended or noted. */
  public void beginGuess() {
    lexer.guesses++;
  }

  public void endGuess() {
    lexer.guesses--;
  }

  /** An expression, with commas and {@code await} allowed. */
  public Expression expression(int start) {
    begin(start);
    return finish(grammar.expressions.expression());
  }

  /**
   * The list of an each block. The last {@code as} outside brackets is left unread, as is the comma
   * before the index of a block that has no {@code as}.
   */
  public Expression expressionBeforeAs(int start) {
    long depth = grammar.nesting.mark();
    if (grammar.typescript) {
      int keyword = lastAs(start);
      grammar.nesting.restore(depth);
      begin(start);
      grammar.expressions.stopAt(keyword);
      return finish(grammar.expressions.assignment());
    }
    Expression list = expression(start);
    if (list.kind() == Kind.SEQUENCE && lexer.token != Token.AS) {
      begin(start);
      return finish(grammar.expressions.assignment());
    }
    return list;
  }

  /** An expression with no comma outside brackets. */
  public Expression assignment(int start) {
    begin(start);
    return finish(grammar.expressions.assignment());
  }

  /**
   * A bound or the step of a range block. It ends before {@code ..}, {@code ...} or {@code step},
   * or else before the {@code as} that gives the range its name.
   */
  public Expression rangeOperand(int start) {
    long depth = grammar.nesting.mark();
    lexer.ranges = true;
    try {
      int keyword = grammar.typescript ? lastAs(start) : NOWHERE;
      boolean isLast = keyword != NOWHERE && !atRangeOperator() && (!atStep() || names(keyword));
      grammar.nesting.restore(depth);
      begin(start);
      grammar.expressions.stopAt(isLast ? keyword : NOWHERE);
      return finish(grammar.expressions.assignment());
    } finally {
      lexer.ranges = false;
    }
  }

  /** Whether the operator of a range follows what {@link #rangeOperand} read. */
  public boolean atRangeOperator() {
    return lexer.token == Token.RANGE || lexer.token == Token.ELLIPSIS;
  }

  private boolean atStep() {
    return lexer.token == Token.IDENTIFIER && lexer.text.equals("step");
  }

  /**
   * Whether the {@code as} at an offset, whose type the present {@code step} follows, gives the
   * range its name. It does if that type is one word, and the step has no names after it.
   */
  private boolean names(int keyword) {
    int step = lexer.end;
    if (!isWord(lexer.tokenAfter(keyword + "as".length()), lexer.lastEnd)) {
      return false;
    }
    boolean isNumber = endsWithNumber();
    int later = lastAs(step);
    if (later == NOWHERE) {
      return lexer.token != Token.COMMA;
    }
    return !isNumber && lexer.token != Token.COMMA && endsWithNumber();
  }

  private boolean isWord(int start, int end) {
    return JsChars.skipNameParts(source.text, start, end) == end;
  }

  /** Whether the last word that was read is the type that a bound or a step is cast to. */
  private boolean endsWithNumber() {
    return source.text.startsWith(" number", lexer.lastEnd - " number".length());
  }

  /** Reads every {@code as} as a cast, until the expression ends or a pattern fails as a type. */
  private int lastAs(int start) {
    begin(start);
    beginGuess();
    try {
      grammar.expressions.assignment();
      if (lexer.token == Token.AS) {
        return lexer.start;
      }
    } catch (Fault fault) {
      if (grammar.expressions.lastOuterCast() == NOWHERE && !lexer.mending) {
        throw fault;
      }
    } finally {
      endGuess();
    }
    return grammar.expressions.lastOuterCast();
  }

  /** A name or a destructuring pattern, with its type but with no default value. */
  public Expression pattern(int start) {
    begin(start);
    Expression pattern = grammar.patterns.target();
    if (!grammar.patterns.annotation(pattern.start)
        && lexer.token == Token.COLON
        && !lexer.mends()) {
      throw lexer.expected("the end of the pattern");
    }
    return finish(pattern);
  }

  /**
   * Parameters in parentheses, after any type parameters, of the block that starts at an offset.
   */
  public List<Expression> parameters(int start, int block) {
    begin(start);
    grammar.functions.typeParameters(block, false);
    grammar.names.openFunction();
    return finish(grammar.functions.parameters(FunctionParser.Place.EXPRESSION));
  }

  /** One statement. A declaration of a type gives an {@link Empty} that covers it. */
  public Statement statement(int start) {
    begin(start);
    int first = lexer.start;
    Statement statement = grammar.statements.item();
    return finish(statement == null ? new Empty(first, lexer.lastEnd) : statement);
  }

  /** Just after the last token that the last call consumed, parentheses and types included. */
  public int end() {
    return lexer.lastEnd;
  }

  /** Where the token after {@link #end} starts: past white space and comments. */
  public int next() {
    return lexer.start;
  }

  /** Whether a {@code this} was read at or after an offset, since any earlier one was. */
  public boolean hasThisFrom(int offset) {
    return grammar.operands.lastThis >= offset;
  }

  /** Whether any code so far declares the name, as a value or a type and at any depth. */
  public boolean declares(String name) {
    return grammar.names.wasEverDeclared(name);
  }

  private void begin(int start) {
    grammar.begin(start, lexer.mending ? lexer.limit : source.length());
  }

  private <T> T finish(T result) {
    if (grammar.unerasable != null) {
      lexer.reject(grammar.unerasable);
    }
    return result;
  }
}
