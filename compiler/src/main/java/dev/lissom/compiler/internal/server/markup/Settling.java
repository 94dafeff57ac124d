package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.functionDeclaration;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.unary;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.DoWhile;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A child may give a bound variable its first value, and then the markup is rendered again. For the
 * value of a {@code {#with}} that is only the markup inside, since the value would otherwise start
 * afresh.
 */
final class Settling {
  /** Cleared when a child writes to a bound prop. */
  static final Identifier OF_COMPONENT = id("$$settled");

  private final Names names;

  /** The open scopes that declare state, each with its flag once a binding has needed one. */
  private final Map<Scope, @Nullable Identifier> flags = new HashMap<>(0);

  /** The functions that snippets have become, which are declared only once. */
  private final Set<Statement> snippets = new HashSet<>();

  Settling(Names names) {
    this.names = names;
  }

  void noteSnippet(Statement function) {
    snippets.add(function);
  }

  void open(Scope scope) {
    flags.put(scope, null);
  }

  /** Answers the flag of the scope, if anything clears it. */
  @Nullable Identifier close(Scope scope) {
    return flags.remove(scope);
  }

  /** The flag that a write to the target of a binding clears. */
  Identifier flagFor(Expression target) {
    Scope scope = flags.isEmpty() ? null : holderOf(target);
    return scope == null
        ? OF_COMPONENT
        : flags.computeIfAbsent(scope, unused -> names.id("settled"));
  }

  /** The open scope with the value that the target is a part of; absent for the component's. */
  private @Nullable Scope holderOf(Expression target) {
    Identifier root = Patterns.root(target);
    Binding binding = root == null ? null : root.binding;
    if (binding == null) {
      return null;
    }
    binding = binding.store == null ? binding : binding.store;
    Expression whole = flags.containsKey(binding.scope) ? null : takenFrom(binding);
    Identifier next = whole == null ? null : Patterns.root(whole);
    if (next != null && isEarlier(next, binding)) {
      return holderOf(next);
    }
    Scope scope = binding.scope;
    while (scope != null && !flags.containsKey(scope)) {
      scope = scope.parent;
    }
    return scope;
  }

  /** Tags may name each other in a circle, which this keeps the search out of. */
  private static boolean isEarlier(Identifier name, Binding other) {
    Binding binding = name.binding;
    return binding == null || binding.scope != other.scope || binding.node.start < other.node.start;
  }

  /** The expression of the loop or the tag that declares the name. */
  static @Nullable Expression takenFrom(Binding binding) {
    if (binding.declaration instanceof EachBlock loop) {
      // Lowering hands the object of a loop to a helper.
      return loop.collection.expression instanceof Call call
              && call.callee instanceof Identifier helper
              && helper.generated
          ? call.arguments.get(0)
          : loop.collection.expression;
    }
    return binding.declaration instanceof ConstTag tag ? tag.value.expression : null;
  }

  /** Statements that render the markup until the flag stays set. */
  List<Statement> repeat(List<Statement> content, Identifier flag) {
    List<Statement> statements = new ArrayList<>();
    List<Statement> repeated = new ArrayList<>();
    for (Statement statement : content) {
      (snippets.contains(statement) ? statements : repeated).add(statement);
    }
    Identifier attempt = id("$$inner_renderer");
    Identifier render = id("$$render_inner");
    statements.add(letOf(flag, TRUE));
    statements.add(letOf(attempt, null));
    statements.add(functionDeclaration(render, List.of(Renderer.NAME), repeated));
    Block pass =
        block(
            statement(assign(flag, TRUE)),
            statement(assign(attempt, call(member(Renderer.NAME, "copy")))),
            statement(call(render, attempt)));
    statements.add(new DoWhile(NOWHERE, NOWHERE, pass, unary(Operator.NOT, flag)));
    statements.add(Renderer.invoke("subsume", attempt));
    return statements;
  }
}
