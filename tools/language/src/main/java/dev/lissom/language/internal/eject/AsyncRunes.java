package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code $derived.async} and {@code $effect.async}. Svelte tracks nothing that a function reads
 * after an {@code await}, so one that has any becomes a {@link Coroutine} for a helper to run.
 */
final class AsyncRunes {
  private AsyncRunes() {}

  static void derived(Draft draft, Call call) {
    dropMember(draft, call);
    Span argument = draft.layout.argument(call, 0);
    FunctionNode function = inline(draft, call);
    if (function != null && isOneExpression(draft, function)) {
      Expression body = (Expression) function.body;
      Span value = draft.layout.extent(body);
      boolean isTight =
          body instanceof Await
              || body instanceof Call
              || body instanceof Member
              || body instanceof Identifier
              || value.start < body.start;
      draft.edits.replace(
          argument,
          body instanceof Await ? "" : "await ",
          isTight ? value : List.of("(", value, ")"));
    } else if (function == null || !Awaits.in(function.body)) {
      if (function != null) {
        OwnState.untrack(draft, Tree.ownCode(function.body));
      }
      draft.edits.replace(argument, "await ", callee(call, argument), "()");
    } else {
      String helper = draft.helper("asyncDerived", call);
      draft.edits.replace(
          argument, "(await ", Coroutine.ofDerived(draft, function, helper, argument), ")()");
    }
  }

  static void effect(Draft draft, Call call) {
    dropMember(draft, call);
    Span argument = draft.layout.argument(call, 0);
    FunctionNode function = inline(draft, call);
    draft.edits.replace(
        argument,
        function == null
            ? List.of(draft.helper("asyncCall", call) + "(() => ", callee(call, argument), "())")
            : Coroutine.ofEffect(draft, function, draft.helper("asyncEffect", call), argument));
  }

  private static Object callee(Call call, Span argument) {
    Expression function = call.arguments.get(0);
    return Nodes.dottedName(function) != null && argument.end == function.end
        ? argument
        : List.of("(", argument, ")");
  }

  private static void dropMember(Draft draft, Call call) {
    draft.edits.replace(((Member) call.callee).object.end, call.callee.end);
  }

  /** Svelte itself tracks all through the expression of a derived value. */
  private static boolean isOneExpression(Draft draft, FunctionNode function) {
    return function.body instanceof Expression
        && function.params.isEmpty()
        && draft.syntax.types().returnTypeOf(function) == null
        && draft.layout.commentsIn(new Span(function.start, function.body.start)).isEmpty()
        && Tree.ownCode(function.body).stream()
            .noneMatch(node -> Coroutine.asksForSignal(draft, node));
  }

  /** One that refers to itself must stay an async function for those calls. */
  private static @Nullable FunctionNode inline(Draft draft, Call call) {
    return call.arguments.get(0) instanceof FunctionNode function
            && (function.id == null
                || function.id.binding == null
                || draft.tree.usesOf(function.id.binding).isEmpty())
        ? function
        : null;
  }
}
