package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.FieldAccessors;
import dev.lissom.compiler.internal.emit.Places;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Jump;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Rewrites JavaScript, in the scripts and in the markup alike. */
public final class ScriptRewriter extends Rewriter {
  public final Analysis analysis;
  public final boolean dev;
  public final boolean runes;
  public final Names names;
  public final Places places;
  public final Variables variables;
  public final Ownership ownership;

  /** Declarations that belong at the top of the module. */
  public final List<Statement> hoisted = new ArrayList<>();

  final Classes classes;
  final RuneCalls runeCalls = new RuneCalls(this);
  private final Writes writes = new Writes(this);
  private final DevRewrites devRewrites = new DevRewrites(this);

  /** Whether an await here is followed by the runtime: outside functions, and in a derived. */
  boolean awaitsAreTracked = true;

  public ScriptRewriter(Analysis analysis) {
    this.analysis = analysis;
    dev = analysis.settings.dev();
    runes = analysis.runes;
    names = analysis.newNames();
    places = new Places(analysis.source, analysis.settings.filename());
    variables = new Variables(analysis, names);
    ownership = new Ownership(analysis, variables, places);
    classes = new Classes(this, new FieldAccessors(names, hoisted));
  }

  /** Rewrites a function that is handed to an event or a component, which ignore its result. */
  public Expression callback(Expression node) {
    if (node instanceof Sequence pair) {
      List<Expression> callbacks = new ArrayList<>();
      for (Expression part : pair.expressions) {
        callbacks.add(callback(part));
      }
      return new Sequence(pair.start, pair.end, callbacks);
    }
    if (node instanceof FunctionNode function) {
      writes.unobserved = function.body;
    }
    return expression(node);
  }

  /**
   * Assigns a value to what a {@code bind:} names.
   *
   * @param primitive whether the value is known to need no proxy
   */
  public Expression bound(Expression target, Expression value, boolean primitive) {
    return writes.bound(target, value, primitive);
  }

  @Override
  public Node rewrite(Node node) {
    if (analysis.traces) {
      devRewrites.nameFunctionsIn(node);
    }
    return switch (node.kind()) {
      case IDENTIFIER -> variables.read((Identifier) node);
      case MEMBER -> rewriteMember((Member) node);
      case CALL -> rewriteCall((Call) node);
      case FUNCTION -> rewriteFunction((FunctionNode) node);
      case ASSIGNMENT -> writes.assignment((Assignment) node);
      case UPDATE -> writes.update((Update) node);
      case EXPRESSION_STATEMENT -> rewriteStatement((ExpressionStatement) node);
      case VARIABLE_DECLARATION -> rewriteVariables((VariableDeclaration) node);
      case CLASS -> classes.rewrite((ClassNode) node);
      case JUMP -> "$".equals(((Jump) node).label) ? LegacyScript.leave((Jump) node, this) : node;
      case BINARY, AWAIT -> dev ? devRewrites.rewrite(node) : rewriteChildren(node);
      case FOR_EACH -> {
        ForEach loop = writes.assigningInBody((ForEach) node);
        yield dev ? devRewrites.rewrite(loop) : rewriteChildren(loop);
      }
      default -> rewriteChildren(node);
    };
  }

  /** One side of an assignment, where a member of the rest props stays as it is. */
  Expression operand(Expression node) {
    return node instanceof Member member && isForwardedProp(member) ? node : expression(node);
  }

  private Node rewriteMember(Member member) {
    if (member.property.kind() == Kind.PRIVATE_NAME) {
      return classes.read(member);
    }
    return isForwardedProp(member)
        ? new Member(
            member.start,
            member.end,
            id("$$props", member.object),
            member.property,
            false,
            member.optional)
        : rewriteChildren(member);
  }

  /** Whether this is {@code rest.name}, which can be read without the proxy of the rest. */
  private boolean isForwardedProp(Member member) {
    return member.object instanceof Identifier object
        && object.binding != null
        && object.binding.kind == BindingKind.REST_PROP
        && runes
        && !member.computed
        && member.property instanceof Identifier property
        && !property.name.startsWith("$$")
        && !analysis.namedProps.contains(property.name);
  }

  private Node rewriteCall(Call call) {
    Rune rune = Rune.of(call);
    if (rune != null) {
      return runeCalls.rewrite(rune, call);
    }
    return dev ? devRewrites.rewrite(call) : rewriteChildren(call);
  }

  private Node rewriteFunction(FunctionNode function) {
    boolean outerTracked = awaitsAreTracked;
    boolean outerInConstructor = classes.enter(function);
    awaitsAreTracked = false;
    Node result = analysis.traces ? devRewrites.trace(function) : rewriteChildren(function);
    awaitsAreTracked = outerTracked;
    classes.inConstructor = outerInConstructor;
    return result;
  }

  private Node rewriteStatement(ExpressionStatement statement) {
    Rune rune = Rune.of(statement.expression);
    if (rune == Rune.INSPECT_TRACE
        || (!dev && (rune == Rune.INSPECT || rune == Rune.INSPECT_WITH))) {
      return EMPTY;
    }
    writes.discarded = statement.expression;
    return rewriteChildren(statement);
  }

  private Node rewriteVariables(VariableDeclaration declaration) {
    List<Declarator> declarators = new ArrayList<>(declaration.declarators.size());
    for (int i = 0; i < declaration.declarators.size(); i++) {
      Declarator declarator = declaration.declarators.get(i);
      if (!runes) {
        LegacyScript.declare(declarator, declarators, this);
      } else if (!RuneDeclarations.declare(declarator, declarators, this)) {
        declarators.add((Declarator) rewrite(declarator));
      }
    }
    return declarators.isEmpty() ? EMPTY : declaration.with(declarators);
  }

  /** In development, names a signal for the inspector. */
  public Expression tagged(Expression signal, String label) {
    return dev ? rt("tag", signal, string(label)) : signal;
  }

  /** A signal that is computed once for each change, as the component's mode has it. */
  public Expression derived(Node value) {
    return rt(runes ? "derived" : "derived_safe_equal", thunk(value));
  }
}
