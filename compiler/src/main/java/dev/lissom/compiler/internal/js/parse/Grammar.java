package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.JsCode;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.Sightings;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.JsComment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the parser, which call one another, and the state that they share. */
final class Grammar {
  /** A place to come back to when a guess proves wrong. Only types are ever guessed at. */
  record Checkpoint(int offset, long depth) {}

  final Lexer lexer;
  final Nesting nesting;
  final Sightings sightings;
  final boolean typescript;
  final DeclaredNames names = new DeclaredNames();

  final ExpressionParser expressions;
  final OperandParser operands;
  final ObjectParser objects;
  final FunctionParser functions;
  final ArrowParser arrows;
  final PatternParser patterns;
  final Covers covers;
  final ClassParser classes;
  final StatementParser statements;
  final LoopParser loops;
  final ModuleParser modules;
  private @Nullable TypeParser types;
  private @Nullable TypeDeclarationParser typeDeclarations;

  Context context = Context.topLevel();
  @Nullable PrivateNames privateNames;

  /** Inside {@code declare}, where things have no bodies and no values. */
  boolean ambient;

  /** The first feature that cannot be erased. It waits, since faults of syntax come first. */
  @Nullable Fault unerasable;

  Grammar(Unit unit, boolean typescript, List<JsComment> comments) {
    this.lexer = new Lexer(unit.source(), typescript, comments);
    this.nesting = unit.nesting();
    this.sightings = unit.sightings();
    this.typescript = typescript;
    expressions = new ExpressionParser(this);
    operands = new OperandParser(this);
    objects = new ObjectParser(this);
    functions = new FunctionParser(this);
    arrows = new ArrowParser(this);
    patterns = new PatternParser(this);
    covers = new Covers(this);
    classes = new ClassParser(this);
    statements = new StatementParser(this);
    loops = new LoopParser(this);
    modules = new ModuleParser(this);
  }

  /** Made on first use, so that plain JavaScript never loads it. */
  TypeParser types() {
    if (types == null) {
      types = new TypeParser(this);
    }
    return types;
  }

  TypeDeclarationParser typeDeclarations() {
    if (typeDeclarations == null) {
      typeDeclarations = new TypeDeclarationParser(this);
    }
    return typeDeclarations;
  }

  /** Starts at the top level, whatever an earlier call left behind. */
  void begin(int start, int limit) {
    context = Context.topLevel();
    privateNames = null;
    ambient = false;
    unerasable = null;
    names.reset();
    covers.reset(start);
    expressions.stopAt(NOWHERE);
    lexer.begin(start, limit);
  }

  /** Notes a feature that runs from an offset to the last token. */
  void cannotErase(Unerasable feature, int start) {
    if (unerasable == null) {
      unerasable = feature.at(start, lexer.lastEnd);
    }
  }

  Checkpoint checkpoint() {
    return new Checkpoint(lexer.lastEnd, nesting.mark());
  }

  void restore(Checkpoint checkpoint) {
    nesting.restore(checkpoint.depth);

    lexer.rewind(checkpoint.offset);
  }

  /** Takes back a guess that ended in a fault, unless the fault is a limit that was reached. */
  void recover(Checkpoint checkpoint, Fault fault) {
    if (fault.finding.code() != JsCode.JS_PARSE_ERROR) {
      throw fault;
    }
    restore(checkpoint);
  }
}
