package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders {@code {#await}}. The server does not wait for the promise, so it shows no error. */
final class AwaitBlocks {
  private final ScriptRewriter script;
  private final Children children;

  AwaitBlocks(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void render(AwaitBlock block, Body body) {
    Expression promise = script.expression(block.promise);
    if (block.promise.hasAwait) {
      // What the expression awaits is part of the promise, and must not hold up the page.
      Expression start = Suspensions.thunk(promise, true);
      promise = call(start);
    }
    List<Expression> value = block.value == null ? List.of() : List.of(script.pattern(block.value));
    Expression pending = arrow(branch(block.pending, body));
    Expression fulfilled = arrow(value, branch(block.fulfilled, body));
    Statement call = statement(rt("await", Renderer.NAME, promise, pending, fulfilled));
    body.addAll(Renderer.deferBlock(block.promise, List.of(call)));
    body.html().add(Renderer.CLOSE);
  }

  private Block branch(@Nullable Fragment fragment, Body body) {
    return block(fragment == null ? List.of() : children.render(fragment, body));
  }
}
