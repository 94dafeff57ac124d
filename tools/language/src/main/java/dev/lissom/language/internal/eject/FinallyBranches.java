package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import java.util.List;

/** {@code {:finally}} becomes a second await block, over a view that never rejects. */
final class FinallyBranches {
  private FinallyBranches() {}

  static void eject(Draft draft, Scopes scopes, FinallyBlock block) {
    Expression promise = block.awaited.promise.expression;
    Span written = draft.layout.extent(promise);
    Object value = draft.layout.single(promise);
    if (Awaits.in(promise)) {
      // What the head of an await block awaits is part of its promise, and suspends nothing.
      Coroutine.ofExpression(draft, promise);
      value =
          List.of(
              draft.helper("trackedPromise", block) + "(function* () { return ", written, "; })");
    }
    List<Object> views = List.of(draft.helper("settlement", block) + "(", value, ")");
    String name = scopes.hold(block, "request", views, /* awaits= */ false);
    List<Span> tags = draft.tags(block);
    Span open = tags.get(0);
    // The head is replaced as a whole, so that the moved expression keeps its own changes.
    draft.edits.replace(
        open,
        new Span(open.start, written.start),
        name + ".outcome",
        new Span(written.end, open.end));
    draft.edits.replace(tags.get(tags.size() - 2), "{/await}{#await " + name + ".settled then}");
  }
}
