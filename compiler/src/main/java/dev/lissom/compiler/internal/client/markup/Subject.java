package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;

import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expression that a block or tag depends on, which may have to be waited for. */
final class Subject {
  private final Embedded source;
  private final Expression value;
  private final Identifier resolved;

  /**
   * Takes a rewritten expression.
   *
   * @param name for the signal that holds the value, where it is awaited
   */
  Subject(Embedded source, Expression value, String name) {
    this.source = source;
    this.value = value;
    resolved = id(name);
  }

  Expression read() {
    return source.hasAwait ? rt("get", resolved) : value;
  }

  Expression getter() {
    return thunk(read());
  }

  private boolean isAsync() {
    return source.isAsync();
  }

  /** The statements, held back until the value is ready. */
  Statement guard(Identifier node, List<Statement> statements) {
    if (!isAsync()) {
      return Body.together(statements);
    }
    return statement(
        rt(
            "async",
            node,
            Blocker.toArray(source.blockers()),
            source.hasAwait ? array(Suspensions.thunk(value, true)) : VOID,
            arrow(source.hasAwait ? List.of(node, resolved) : List.of(node), block(statements))));
  }

  /** The statement of a directive, held back until what it uses is initialised. */
  static Statement afterBlockers(Statement statement, @Nullable Traits traits) {
    return traits == null || !traits.isAsync()
        ? statement
        : statement(
            rt("run_after_blockers", Blocker.toArray(traits.blockers()), arrow(block(statement))));
  }
}
