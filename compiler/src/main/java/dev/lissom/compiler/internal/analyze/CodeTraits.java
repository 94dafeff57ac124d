package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.TaggedTemplate;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Traits;
import org.jspecify.annotations.Nullable;

/** Notes the {@link Traits} of code in the markup, and what any code needs of the component. */
final class CodeTraits extends Walker {
  private final Draft draft;

  /** Those of the piece of markup being visited; absent in scripts and patterns. */
  private @Nullable Traits traits;

  /** The outermost function around the node, within a piece of markup. */
  private @Nullable FunctionNode enclosing;

  /** Saves looking at the whole of a chain of calls again for each of its links. */
  private @Nullable Call lastPureCall;

  CodeTraits(Draft draft) {
    this.draft = draft;
  }

  void scripts() {
    if (draft.root.module != null) {
      describe(draft.root.module.program, null);
    }
    if (draft.root.instance != null) {
      describe(draft.root.instance.program, null);
    }
  }

  void describe(Node node, @Nullable Traits into) {
    traits = into;
    visit(node);
  }

  @Override
  public void visit(Node node) {
    switch (node.kind()) {
      case IDENTIFIER -> {
        if (traits != null) {
          visitName((Identifier) node, traits);
        }
      }
      case STRING_LITERAL, NUMBER_LITERAL, BOOLEAN_LITERAL, NULL_LITERAL, THIS, IMPORT -> {}
      case FUNCTION -> {
        FunctionNode outer = enclosing;
        enclosing = outer == null ? (FunctionNode) node : outer;
        visitChildren(node);
        enclosing = outer;
      }
      case MEMBER -> visitMember((Member) node);
      case CALL -> visitCall((Call) node);
      default -> {
        draft.needsContext |= node.kind() == Kind.NEW;
        if (traits != null && enclosing == null) {
          note(node, traits);
        }
        visitChildren(node);
      }
    }
  }

  private void note(Node node, Traits traits) {
    switch (node.kind()) {
      case AWAIT -> traits.hasAwait = true;
      case ASSIGNMENT, UPDATE -> traits.hasAssignment = true;
      case SPREAD -> noteCall(traits);
      case TAGGED_TEMPLATE -> {
        if (!isPure(((TaggedTemplate) node).tag)) {
          noteCall(traits);
        }
      }
      default -> {}
    }
  }

  private static void noteCall(Traits traits) {
    traits.hasCall = true;
    traits.hasState = true;
  }

  private void visitName(Identifier name, Traits traits) {
    Binding binding = name.binding;
    if (binding == null) {
      return;
    }
    if (enclosing == null) {
      traits.addDependency(binding);
      traits.hasState = traits.hasState || mayChange(name, binding);
    } else if (!enclosing.contains(binding.node)) {
      traits.addReference(binding);
    }
  }

  private static boolean mayChange(Identifier name, Binding binding) {
    if (binding.kind.isFromParent()) {
      return true;
    }
    return binding.kind != BindingKind.STATIC
        && !binding.isFunction()
        && !Evaluator.evaluate(name).isKnown();
  }

  private void visitMember(Member member) {

    draft.needsContext = draft.needsContext || isForeign(member);
    // The rest of the chain has the same base, so it has nothing more to tell.
    visitChain(member);
    if (traits != null && enclosing == null) {
      traits.hasMember = true;
      traits.hasState = traits.hasState || !isPure(member);
    }
  }

  private void visitChain(Member member) {
    if (member.object instanceof Member inner) {
      visitChain(inner);
    } else {
      visit(member.object);
    }
    visitOptional(member.computed ? member.property : null);
  }

  private void visitCall(Call call) {
    Rune rune = Rune.of(call);
    if (rune == null) {
      draft.needsContext = draft.needsContext || isForeign(call.callee);
    } else {
      draft.needsContext |= rune == Rune.EFFECT || rune == Rune.EFFECT_PRE || rune == Rune.BINDABLE;
      draft.traces |= rune == Rune.INSPECT_TRACE && draft.settings.dev();
    }
    visitChildren(call);
    if (traits != null && enclosing == null && !traits.hasCall) {
      traits.hasState |= rune == Rune.EFFECT_PENDING;
      if (!traits.dependencies().isEmpty() || isImpure(rune) || !isPure(call.callee)) {
        noteCall(traits);
      }
    }
  }

  /** Whether the value may come from outside the component, and so run any code. */
  private boolean isForeign(Expression expression) {
    Identifier root = Patterns.root(expression);
    if (root == null) {
      return true;
    }
    Binding binding = root.binding;
    if (binding != null && binding.kind == BindingKind.STORE) {
      binding = binding.holder();
    }
    return binding != null
        && (binding.declarationKind == DeclarationKind.IMPORT || binding.kind.isFromParent());
  }

  /** Whether it is made of globals and literals, which are taken never to change. */
  private boolean isPure(Expression expression) {
    Expression base = Patterns.base(expression);
    if (base instanceof Identifier name) {
      return name.binding == null;
    }
    if (base instanceof Call call && call != lastPureCall) {
      for (Expression argument : call.arguments) {
        if (!isPure(argument instanceof Spread spread ? spread.argument : argument)) {
          return false;
        }
      }
      boolean pure = !isImpure(Rune.of(call)) && isPure(call.callee);
      lastPureCall = pure ? call : lastPureCall;
      return pure;
    }
    return base == lastPureCall || Patterns.isLiteral(base);
  }

  private static boolean isImpure(@Nullable Rune rune) {
    return rune == Rune.EFFECT_TRACKING || rune == Rune.STATE_DEEP;
  }
}
