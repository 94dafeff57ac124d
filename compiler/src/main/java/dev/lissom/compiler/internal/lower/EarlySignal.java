package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets {@code $derived.async} ask for its abort signal after an await, by asking at the start. */
final class EarlySignal {
  private final Additions additions;

  private final SvelteFunction getAbortSignal;
  private @Nullable Declarator declaration;

  EarlySignal(Root root, Additions additions, FunctionNode function) {
    this.additions = additions;

    getAbortSignal = new SvelteFunction("getAbortSignal", root, function);
  }

  boolean isAskedBy(Call call) {
    return call.arguments.isEmpty() && getAbortSignal.isCalledBy(call);
  }

  Identifier read(Call call) {
    if (declaration == null) {
      declaration = declarator(id(additions.freshName("signal")), call);
    }
    return id(((Identifier) declaration.target).name, call);
  }

  void declareIn(List<Statement> body) {
    if (declaration != null) {
      body.add(0, declare(VariableKeyword.CONST, List.of(declaration)));
    }
  }
}
