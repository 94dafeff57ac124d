package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Yields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an await in code that the client wraps in a function which is not async. The official
 * compiler reports none of these, so the error comes after all of those that it does report.
 */
final class SyncCode {
  private final Settings settings;
  private final List<Node> awaiting = new ArrayList<>(0);

  SyncCode(Settings settings) {
    this.settings = settings;
  }

  void note(Call call, Rune rune, @Nullable Node parent) {
    if (settings.server()) {
      return;
    }
    if (rune == Rune.PROPS && parent instanceof Declarator declarator) {
      note(declarator.target);
    } else if (rune == Rune.STATE_EAGER
        || (settings.dev() && (rune == Rune.INSPECT || rune == Rune.INSPECT_WITH))) {
      for (Expression argument : call.arguments) {
        note(argument);
      }
    }
  }

  private void note(Node code) {
    // In an async rune, each await has become a yield.
    if (Awaits.in(code) || Yields.in(code)) {
      awaiting.add(code);
    }
  }

  void reject(Errors errors) {
    for (Node code : awaiting) {
      errors.report(ScriptCode.ILLEGAL_AWAIT_EXPRESSION.at(code));
    }
  }
}
