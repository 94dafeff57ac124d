package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;

import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code {:finally}} to a second await block after the first, over a view of the same
 * promise that never rejects. The first block thus reports a rejection as it always does.
 */
final class FinallyBranches {
  private FinallyBranches() {}

  static ScopeBlock lower(Additions additions, FinallyBlock block) {
    AwaitBlock written = block.awaited;
    Expression place = written.promise.expression;
    Span tag = new Span(block.start, place.end);
    ScopeBlock scope = new ScopeBlock(block);

    Expression promise = place;
    if (Awaits.in(promise)) {
      // What the expression of an await block awaits is part of its promise.
      String name = additions.freshName("promise");
      ConstTag started = PlainNodes.constant(tag, id(name, place), promise);
      started.starter = additions.helper(Helper.PROMISED);
      scope.body.add(started);
      promise = id(name, place);
    }
    String views = additions.freshName("awaited");
    String last = additions.freshName("last");
    scope.body.add(PlainNodes.constant(tag, id(last, place), object()));
    Expression both = additions.call(Helper.AWAITED, place, promise, id(last, place));
    scope.body.add(PlainNodes.constant(tag, id(views, place), both));

    AwaitBlock outcome = awaitBlock(block, member(id(views, place), "outcome"));
    outcome.pending = moved(written.pending, outcome);
    outcome.value = written.value;
    outcome.fulfilled = moved(written.fulfilled, outcome);
    outcome.error = written.error;
    outcome.rejected = moved(written.rejected, outcome);
    scope.body.add(outcome);

    AwaitBlock settled = awaitBlock(block, member(id(views, place), "settled"));
    settled.fulfilled = moved(block.body, settled);
    scope.body.add(settled);
    return scope;
  }

  private static AwaitBlock awaitBlock(Span place, Expression promise) {
    AwaitBlock block = new AwaitBlock(place.start, new Embedded(promise));
    block.end = place.end;
    block.isExtended = true;
    return block;
  }

  private static @Nullable Fragment moved(@Nullable Fragment branch, AwaitBlock owner) {
    return branch == null ? null : new Fragment(owner).adopt(branch);
  }
}
