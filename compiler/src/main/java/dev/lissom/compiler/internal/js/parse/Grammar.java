package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.JsCode;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.Sightings;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the parser, which call one another, and the state that they share. */
final class Grammar {
  /** A place to come back to when a guess proves wrong. Only types are ever guessed at. */
  record Checkpoint(int offset, long depth, int guesses) {}

  final Lexer lexer;
  final Nesting nesting;
  final Sightings sightings;
  final Errors errors;
  final boolean typescript;
  final DeclaredNames names;

  /** Present where the parse goes on after an error. */
  final @Nullable Recovery recovery;

  /** Present where a tool wants to know where the types are. */
  final @Nullable TypeSpans typeSpans;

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

  Grammar(Unit unit, boolean typescript, List<JsComment> comments, @Nullable TypeSpans typeSpans) {
    boolean recovers = unit.errors().collects();
    this.lexer = new Lexer(unit.source(), typescript, comments, recovers);
    this.typeSpans = typeSpans;
    names = new DeclaredNames(lexer);
    this.nesting = unit.nesting();
    this.sightings = unit.sightings();
    this.errors = unit.errors();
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
    recovery = recovers ? new Recovery(this, unit) : null;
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

  /** Notes a type that runs from an offset to the last token. */
  void noteType(TypeSpan.Form form, int start, int owner) {
    if (typeSpans != null && lexer.guesses == 0) {
      typeSpans.add(form, start, lexer.lastEnd, owner);
    }
  }

  /** Adds what was read from an offset to its list, or notes it as a type if it has no node. */
  <T extends Node> void add(List<T> list, @Nullable T item, int start) {
    if (item == null) {
      noteType(TypeSpan.Form.DECLARATION, start, start);
    } else {
      list.add(item);
    }
  }

  /** Opens a guess, which {@link #keep}, {@link #restore} or {@link #recover} ends. */
  Checkpoint checkpoint() {
    lexer.guesses++;
    return new Checkpoint(lexer.lastEnd, nesting.mark(), lexer.guesses - 1);
  }

  void keep(Checkpoint checkpoint) {
    lexer.guesses = checkpoint.guesses;
  }

  void restore(Checkpoint checkpoint) {
    keep(checkpoint);
    nesting.restore(checkpoint.depth);

    lexer.rewind(checkpoint.offset);
  }

  /** Takes back a guess that ended in a fault, unless the fault is a limit that was reached. */
  void recover(Checkpoint checkpoint, Fault fault) {
    if (fault.finding.code() != JsCode.JS_PARSE_ERROR) {
      keep(checkpoint);
      throw fault;
    }
    restore(checkpoint);
  }
}
