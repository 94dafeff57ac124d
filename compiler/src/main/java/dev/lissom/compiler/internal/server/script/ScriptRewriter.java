package dev.lissom.compiler.internal.server.script;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.FALSE;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.optionalCall;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.FieldAccessors;
import dev.lissom.compiler.internal.emit.Places;
import dev.lissom.compiler.internal.emit.StateFields;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites the user's JavaScript. On the server, state is a plain variable, a derived value is a
 * function, and effects never run.
 */
public final class ScriptRewriter extends Rewriter {
  public final Analysis analysis;
  public final boolean dev;
  public final Names names;
  public final Places places;

  /** Declarations that belong at the top of the module. */
  public final List<Statement> hoisted = new ArrayList<>();

  final FieldAccessors accessors;
  final Stores stores;
  private final RuneDeclarations declarations;
  private final Writes writes;

  /** Those of the class being rewritten. */
  StateFields fields = StateFields.NONE;

  public ScriptRewriter(Analysis analysis) {
    this.analysis = analysis;
    dev = analysis.settings.dev();
    names = analysis.newNames();
    places = new Places(analysis.source, analysis.settings.filename());
    accessors = new FieldAccessors(names, hoisted);
    stores = new Stores(this);
    declarations = new RuneDeclarations(this);
    writes = new Writes(this);
  }

  @Override
  public Node rewrite(Node node) {
    return switch (node.kind()) {
      case IDENTIFIER -> read((Identifier) node);
      case MEMBER -> rewriteMember((Member) node);
      case CALL -> rewriteCall((Call) node);
      case ASSIGNMENT -> writes.assignment((Assignment) node, false);
      case UPDATE -> writes.update((Update) node);
      case EXPRESSION_STATEMENT -> rewriteStatement((ExpressionStatement) node);
      case VARIABLE_DECLARATION -> declarations.rewrite((VariableDeclaration) node);
      case FOR_EACH -> rewriteChildren(writes.assigningInBody((ForEach) node));
      case CLASS -> Classes.rewrite((ClassNode) node, this);
      default -> rewriteChildren(node);
    };
  }

  public Expression expression(Embedded embedded) {
    return expression(embedded.expression);
  }

  Expression read(Identifier name) {
    Binding binding = name.binding;
    if (binding == null) {
      return name;
    }
    return switch (binding.kind) {
      case STORE -> stores.read(name);
      // A var may be read before its declaration has run.
      case DERIVED ->
          binding.declarationKind == DeclarationKind.VAR
              ? optionalCall(name, List.of())
              : call(name);
      case REST_PROP -> name.name.equals("$$props") ? id(LegacyProps.SANITIZED, name) : name;
      default -> name;
    };
  }

  /** Whether the member is a private field of this class that holds a derived value. */
  boolean isPrivateDerived(Member member) {
    StateFields.Field field =
        member.property.kind() == Kind.PRIVATE_NAME ? fields.find(member.property) : null;
    return field != null && field.rune().isDerived();
  }

  /** The function that computes a derived value. */
  private Expression derivation(Call call) {
    Expression argument = expression(call.arguments.get(0));
    return Rune.of(call) == Rune.DERIVED_BY ? argument : arrow(argument);
  }

  private Node rewriteMember(Member member) {
    Expression rewritten = (Expression) rewriteChildren(member);
    return isPrivateDerived(member) ? call(rewritten) : rewritten;
  }

  private Node rewriteStatement(ExpressionStatement statement) {
    if (statement.expression instanceof Assignment assignment) {
      return new ExpressionStatement(
          statement.start, statement.end, writes.assignment(assignment, true));
    }
    Rune rune = Rune.of(statement.expression);
    return rune != null && isDropped(rune) ? EMPTY : rewriteChildren(statement);
  }

  private boolean isDropped(Rune rune) {
    return switch (rune) {
      case EFFECT, EFFECT_PRE, EFFECT_ROOT, INSPECT_TRACE -> true;
      case INSPECT, INSPECT_WITH -> !dev;
      default -> false;
    };
  }

  private Node rewriteCall(Call call) {
    Rune rune = Rune.of(call);
    if (rune == null) {
      return rewriteChildren(call);
    }
    return switch (rune) {
      case STATE, STATE_RAW, STATE_DEEP, STATE_EAGER, BINDABLE ->
          call.arguments.isEmpty() ? VOID : rewrite(call.arguments.get(0));
      case STATE_SNAPSHOT ->
          rt(
              "snapshot",
              expression(call.arguments.get(0)),
              analysis.ignores("state_snapshot_uncloneable", call) ? TRUE : null);
      case DERIVED, DERIVED_BY, DERIVED_DEEP -> rt("derived", derivation(call));
      case PROPS -> PROPS;
      case EFFECT_TRACKING -> FALSE;
      case EFFECT_PENDING -> number(0);
      case EFFECT_ROOT -> arrow(block());
      case INSPECT, INSPECT_WITH -> dev ? inspection(call, rune) : VOID;
      case EFFECT, EFFECT_PRE, INSPECT_TRACE, PROPS_ID, HOST -> VOID;
    };
  }

  private Expression inspection(Call call, Rune rune) {
    List<Expression> arguments = new ArrayList<>();
    if (rune == Rune.INSPECT) {
      arguments.add(string("$inspect("));
      arguments.addAll(all(call.arguments));
      arguments.add(string(")"));
      return call(member(id("console"), "log"), arguments);
    }
    arguments.add(string("init"));
    arguments.addAll(all(((Call) ((Member) call.callee).object).arguments));
    return call(expression(call.arguments.get(0)), arguments);
  }
}
