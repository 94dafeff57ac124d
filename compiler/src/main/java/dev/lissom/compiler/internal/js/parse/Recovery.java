package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Indents;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Goes on after a broken statement. Its error is the one that a compilation would end with. It is
 * then read again, up to its {@link Extents extent}, while the lexer {@link Lexer#mends mends}:
 * what is missing is taken as read, and no further error is raised.
 */
final class Recovery {
  /** What a fault may leave half changed. */
  private record State(
      long depth,
      Context context,
      int loops,
      int switches,
      DeclaredNames.Region region,
      @Nullable PrivateNames privateNames,
      boolean ambient,
      boolean nested) {}

  private final Grammar grammar;
  private final Lexer lexer;
  private final String text;
  private final Errors errors;

  /** Off in the markup, where a broken tag is mended as a whole. */
  boolean reportsStatements;

  /** Where the token after the last broken statement starts. */
  private int resumedAt = NOWHERE;

  private int brokenIndent;

  /** Whether a broken statement may have lost an opening bracket, whose partner is yet to come. */
  private boolean mayOweCloser;

  Recovery(Grammar grammar, Unit unit) {
    this.grammar = grammar;
    lexer = grammar.lexer;
    text = unit.source().text;
    errors = unit.errors();
  }

  /** Adds a statement or a member to a list, or what can be kept of it, and always moves on. */
  <T extends Node> void item(List<T> list, Supplier<@Nullable T> parser) {
    int start = lexer.start;
    int known = errors.count();
    State state = save();
    try {
      T item = parser.get();
      if (lexer.start == start) {
        errors.skip(start, lexer.end);
        lexer.next();
      } else {
        grammar.add(list, item, start);
      }
    } catch (Fault fault) {
      if (!reportsStatements && !lexer.mending) {
        throw fault;
      }
      restore(state);
      if (lexer.mending) {
        skipFrom(start, fault);
      } else {
        mend(list, parser, start, known, fault);
      }
    }
  }

  private <T extends Node> void mend(
      List<T> list, Supplier<@Nullable T> parser, int start, int known, Fault fault) {
    int limit = lexer.limit;
    int end = errors.isExhausted() ? limit : Extents.ofStatement(text, start, limit);
    if (!isLeftOver(start)) {
      errors.addFor(known, end, fault);
    }
    if (!errors.mayRepair(fault)) {
      skipFrom(start, fault);
      return;
    }
    forgetFrom(start);
    errors.doubt(firstInDoubt(list, start), end);
    Fault unerasable = grammar.unerasable;
    char covered = lexer.mendUpTo(end);
    lexer.rewind(start);
    while (lexer.token != Token.END) {
      item(list, parser);
    }
    lexer.endMending(covered, limit);
    lexer.rewind(end);
    resumedAt = lexer.start;
    brokenIndent = Indents.of(text, start);
    mayOweCloser = !isCloser(start);
    grammar.unerasable =
        unerasable != null && unerasable.finding.start() < start ? unerasable : null;
  }

  /** A statement may be the rest of those before it, which then only seemed to end. */
  private int firstInDoubt(List<? extends Node> before, int start) {
    if (before.isEmpty()) {
      return start;
    }
    int last = before.get(before.size() - 1).start;
    if (isCloser(start)) {
      return before.get(0).start;
    }
    return Indents.of(text, start) > Indents.of(text, last) ? last : start;
  }

  private boolean isCloser(int offset) {
    return ")]}".indexOf(text.charAt(offset)) >= 0;
  }

  /** Whether this is the rest of the broken statement before it, which ended too early. */
  private boolean isLeftOver(int start) {
    if (start != resumedAt) {
      return mayOweCloser && isCloser(start);
    }
    return ")]},.?:=>|&*".indexOf(text.charAt(start)) >= 0
        || Extents.startsClause(text, start)
        || (Indents.startsLine(text, start) && Indents.of(text, start) != brokenIndent);
  }

  /** While mending: a part of a statement, or nothing and the rest of the statement is skipped. */
  @Nullable Expression orSkip(Supplier<@Nullable Expression> parser) {
    int start = lexer.start;
    State state = save();
    try {
      return parser.get();
    } catch (Fault fault) {
      restore(state);
      skipFrom(start, fault);
      return Missing.at(lexer.lastEnd);
    }
  }

  private void skipFrom(int start, Fault fault) {
    boolean bounded = errors.mayRepair(fault) && start < lexer.limit;
    int end = bounded ? Extents.ofStatement(text, start, lexer.limit) : lexer.limit;
    forgetFrom(start);
    errors.skip(start, end);
    lexer.rewind(end);
  }

  void forgetFrom(int start) {
    errors.forgetFrom(start);
    lexer.forgetCommentsFrom(start);
    grammar.covers.forgetPendingFrom(start);
    if (grammar.typeSpans != null) {
      grammar.typeSpans.forgetFrom(start);
    }
  }

  /** Reports a feature that cannot be erased, once its statement is known to stand. */
  void reportUnerasable() {
    Fault fault = grammar.unerasable;
    if (fault != null) {
      errors.add(fault);
      errors.doubt(fault.finding.start(), fault.finding.end());
      grammar.unerasable = null;
    }
  }

  private State save() {
    Context context = grammar.context;
    return new State(
        grammar.nesting.mark(),
        context,
        context.loops,
        context.switches,
        grammar.names.current(),
        grammar.privateNames,
        grammar.ambient,
        grammar.modules.nested);
  }

  private void restore(State state) {
    grammar.nesting.restore(state.depth);
    grammar.context = state.context;
    state.context.loops = state.loops;
    state.context.switches = state.switches;
    grammar.names.closeUpTo(state.region);
    grammar.privateNames = state.privateNames;
    grammar.ambient = state.ambient;
    grammar.modules.nested = state.nested;
  }
}
