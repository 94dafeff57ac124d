package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;

/**
 * The expressions that one element, component or tag is made from. Those that await are all started
 * together, and the node is rendered once they have resolved.
 */
final class Inputs {
  private final ScriptRewriter script;
  private final Traits needs = new Traits();
  private final List<Expression> awaited = new ArrayList<>(0);

  Inputs(ScriptRewriter script) {
    this.script = script;
  }

  Expression read(Embedded input) {
    return hold(script.expression(input), input);
  }

  /** The generated form of an input, with nothing held back for it. */
  Expression translate(Expression input) {
    return script.expression(input);
  }

  /** The generated form of an input, or if that awaits, the name of its result. */
  Expression hold(Expression generated, Traits input) {
    waitFor(input);
    if (!input.hasAwait) {
      return generated;
    }
    needs.hasAwait = true;
    awaited.add(generated);
    return result(awaited.size() - 1);
  }

  /** Holds the node back until the names that the input uses are ready. */
  void waitFor(Traits input) {
    for (Binding binding : input.references()) {
      if (binding.blocker != null) {
        needs.addReference(binding);
      }
    }
  }

  boolean awaits() {
    return needs.hasAwait;
  }

  boolean isAsync() {
    return needs.isAsync();
  }

  List<Statement> aroundBlock(List<Statement> statements) {
    return Renderer.deferBlock(needs, afterResults(statements));
  }

  List<Statement> aroundInline(List<Statement> statements) {
    return Renderer.deferInline(needs, afterResults(statements));
  }

  private List<Statement> afterResults(List<Statement> statements) {
    if (awaited.isEmpty()) {
      return statements;
    }
    List<Statement> all = new ArrayList<>(statements);
    all.add(0, awaited.size() == 1 ? constOf(result(0), awaited.get(0)) : awaitTogether());
    return all;
  }

  private Statement awaitTogether() {
    List<Expression> results = new ArrayList<>();
    List<Expression> promises = new ArrayList<>();
    for (Expression input : awaited) {
      results.add(result(results.size()));
      promises.add(
          input instanceof Await await && !Awaits.in(await.argument)
              ? await.argument
              : call(Suspensions.thunk(input, true)));
    }
    return constOf(
        new ArrayPattern(NOWHERE, NOWHERE, results),
        awaiting(call(member(id("Promise"), "all"), array(promises))));
  }

  private static Identifier result(int index) {
    return id("$$" + index);
  }
}
