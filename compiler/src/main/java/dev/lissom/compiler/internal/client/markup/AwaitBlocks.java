package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Fragment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders {@code {#await}}. */
final class AwaitBlocks {
  private AwaitBlocks() {}

  static void render(
      Context context, Children children, AwaitBlock block, Identifier node, Body body) {
    body.dom.anchor();
    Embedded promise = block.promise;
    Expression value = Suspensions.thunk(context.values.of(promise), promise.hasAwait);
    // As in Svelte, the outcomes are first to get names and to delegate events.
    Expression fulfilled = outcome(context, children, block.value, block.fulfilled, body);
    Expression rejected = outcome(context, children, block.error, block.rejected, body);
    Expression call =
        rt(
            "await",
            node,
            value,
            block.pending == null ? NULL : children.branch(block.pending, body),
            fulfilled,
            rejected);
    Statement statement = context.located(call, "await", block, null);
    if (promise.isAsync()) {
      Expression blockers = Blocker.toArray(promise.blockers());
      statement = statement(rt("async", node, blockers, array(), arrow(node, block(statement))));
    }
    body.init.add(statement);
  }

  private static @Nullable Expression outcome(
      Context context,
      Children children,
      @Nullable Expression pattern,
      @Nullable Fragment fragment,
      Body body) {
    if (fragment == null || pattern == null) {
      return fragment == null ? null : children.branch(fragment, body);
    }
    List<Statement> code = new ArrayList<>();
    Expression param = pattern;
    if (!(pattern instanceof Identifier)) {
      param = id("$$source");
      Identifier names = VALUE;
      Block unpack =
          Declarations.unpack(context.script, VariableKeyword.VAR, pattern, rt("get", param));
      code.add(varOf(names, context.script.derived(unpack)));
      for (Identifier name : Patterns.names(pattern)) {
        code.add(varOf(name, context.script.derived(member(rt("get", names), name.name))));
      }
    }
    code.addAll(children.render(fragment, body.setting));
    return arrow(List.of(Body.ANCHOR, param), block(code));
  }
}
