package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code $derived.async} and {@code $effect.async}. An inline function becomes a generator
 * (see {@link Coroutine}), so that a helper runs each stretch between two awaits, and tracks it.
 */
final class AsyncLowering {
  private final Rewriter nested;

  /** Lowers the runes in a function that is about to become a generator. */
  private final UnaryOperator<FunctionNode> body;

  private final Root root;
  private final Target target;
  private final Additions additions;

  AsyncLowering(
      Rewriter nested,
      UnaryOperator<FunctionNode> body,
      Root root,
      Target target,
      Additions additions) {
    this.nested = nested;
    this.body = body;
    this.root = root;
    this.target = target;
    this.additions = additions;
  }

  Expression derived(Call call, boolean mayAwait) {
    AddedRune rune = AddedRune.DERIVED_ASYNC;
    FunctionNode inline = inlineFunction(rune, call);
    if (!mayAwait) {
      throw rune.misplaced(call);
    }
    if (!target.async()) {
      throw RuneExtensionCode.DERIVED_ASYNC_DISABLED.at(call.callee);
    }
    Expression promise;
    if (inline == null) {
      Expression function = nested.expression(call.arguments.get(0));
      promise = new Call(function.start, function.end, function, List.of(), false);
    } else {
      Coroutine steps = Coroutine.ofDerived(root, additions, body.apply(inline));
      promise = additions.call(Helper.DERIVED_ASYNC, call, steps.arguments());
    }
    return plainRune(rune, call, new Await(call.start, call.end, promise));
  }

  Expression effect(Call call) {
    AddedRune rune = AddedRune.EFFECT_ASYNC;
    FunctionNode inline = inlineFunction(rune, call);
    Expression function =
        inline == null ? nested.expression(call.arguments.get(0)) : body.apply(inline);
    if (inline != null) {
      Coroutine.rejectAwaitingDeriveds(function);
    }
    // The server drops the whole statement, once it is checked.
    if (!target.server()) {
      function =
          inline == null
              ? additions.call(
                  Helper.EFFECT_ASYNC, call, additions.call(Helper.ONE_STEP, call, function))
              : additions.call(
                  Helper.EFFECT_ASYNC,
                  call,
                  Coroutine.ofEffect(root, additions, (FunctionNode) function).arguments());
    }
    return plainRune(rune, call, function);
  }

  private Call plainRune(AddedRune rune, Call call, Expression argument) {
    root.usesRunes = true;
    return new Call(call.start, call.end, id(rune.head, call.callee), List.of(argument), false);
  }

  /** Absent, after a warning, where the function's body is out of reach. */
  private @Nullable FunctionNode inlineFunction(AddedRune rune, Call call) {
    rune.checkArguments(call);
    Expression argument = call.arguments.get(0);
    boolean valid =
        switch (argument.kind()) {
          case FUNCTION -> ((FunctionNode) argument).async && !((FunctionNode) argument).generator;
          case OBJECT_LITERAL, ARRAY_LITERAL, TEMPLATE_LITERAL, CLASS, UNARY, AWAIT -> false;
          default -> !Patterns.isLiteral(argument);
        };
    if (!valid) {
      throw RuneExtensionCode.ASYNC_RUNE_INVALID_FUNCTION.at(argument, rune.spelling());
    }
    // One that refers to itself must stay an async function for those calls.
    if (argument instanceof FunctionNode function && !Mentions.ownName(function)) {
      return function;
    }
    Finding warning =
        new Finding(
            RuneExtensionCode.ASYNC_RUNE_NOT_INLINE,
            argument.start,
            argument.end,
            List.of(rune.spelling()));
    root.earlyWarnings.add(warning);
    return null;
  }

  private static final class Mentions extends Walker {
    private final String name;
    private boolean found;

    private Mentions(String name) {
      this.name = name;
    }

    static boolean ownName(FunctionNode function) {
      if (function.id == null) {
        return false;
      }
      Mentions search = new Mentions(function.id.name);
      search.visitAll(function.params);
      search.visit(function.body);
      return search.found;
    }

    @Override
    public void visit(Node node) {
      found |= node instanceof Identifier variable && variable.name.equals(name);
      visitChildren(node);
    }
  }
}
