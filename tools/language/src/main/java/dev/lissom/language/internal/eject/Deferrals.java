package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.List;
import java.util.Set;

/**
 * Svelte defers the declarations that follow one that awaits, and then waits for the value of each
 * that has a single name. A {@code {#with}} holds a promise as it is.
 */
final class Deferrals {
  private static final Set<String> PROMISE_METHODS = Set.of("then", "catch", "finally");

  private final Draft draft;
  private final boolean hasAny;

  Deferrals(Draft draft) {
    this.draft = draft;
    hasAny = draft.tree.code.stream().anyMatch(this::suspendsDeclaration);
  }

  private boolean suspendsDeclaration(Node node) {
    if (!(node instanceof Await) && !draft.runeOf(node).equals("$derived.async")) {
      return false;
    }
    for (Span up : draft.tree.ancestors(node)) {
      if (up instanceof FunctionNode || !(up instanceof Node)) {
        return up instanceof Script
            || up instanceof ConstTag
            || up instanceof DeclarationTag
            || up instanceof WithBlock
            || up instanceof SwitchBlock;
      }
    }
    return false;
  }

  /** Whether a plain declaration of the block's name might wait for a promise. */
  boolean mayWaitFor(WithBlock block) {
    if (!hasAny
        || block.value == null
        || !mayBePromise(block.value)
        || !(block.target instanceof Identifier)) {
      return false;
    }
    Binding variable = Patterns.bindings(block.target).get(0);
    List<Identifier> uses = draft.tree.usesOf(variable);
    return uses.isEmpty()
        || uses.stream().anyMatch(use -> use.name.equals(variable.name) && mayTakePromise(use));
  }

  private static boolean mayBePromise(Expression value) {
    return !Patterns.isLiteral(value)
        && !(value instanceof ArrayLiteral
            || value instanceof ObjectLiteral
            || value instanceof FunctionNode
            || value instanceof TemplateLiteral
            || value instanceof Unary
            || (value instanceof Binary both && !both.operator.isLogical()));
  }

  /** A value that is only shown as text, or taken apart, is no promise. */
  private boolean mayTakePromise(Identifier use) {
    Span parent = draft.tree.parent(use);
    if (parent instanceof Member member && member.object == use) {
      return PROMISE_METHODS.contains(draft.layout.text(member.property));
    }
    return !(parent instanceof ExpressionTag);
  }
}
