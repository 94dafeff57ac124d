package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.StyleRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule while it is matched, with what the rules nested in it need to know. */
final class RuleContext {
  final @Nullable RuleContext parent;
  final List<Selector> selectors;

  /** The elements that {@code &} stands for in a nested rule. */
  final ElementSet matched = new ElementSet();

  /** The same for an {@code &} in {@code :has}, so far as it has been tried on elements. */
  final ElementSet matchedForwards = new ElementSet();

  final ElementSet triedForwards = new ElementSet();

  /** Whether this rule or one around it names something outside the component. */
  final boolean mentionsOutside;

  /** Whether {@code &} in a nested rule may stand for an element outside the component. */
  private final boolean selectsOutside;

  /** Whether one of the selectors is a single {@code :global(…)}. */
  private final boolean selectsOneGlobal;

  RuleContext(StyleRule rule, @Nullable RuleContext parent) {
    this.parent = parent;
    selectors = rule.selectors;
    selectsOutside = anyMayBeOutside(rule.selectors);
    boolean oneGlobal = false;
    for (Selector selector : rule.selectors) {
      oneGlobal |= selector.compounds.size() == 1 && selector.first().global;
    }
    selectsOneGlobal = oneGlobal;
    mentionsOutside = (parent != null && parent.mentionsOutside) || namesOutside();
  }

  private boolean namesOutside() {
    for (Selector selector : selectors) {
      for (Compound compound : selector.compounds) {
        if (mayBeOutside(compound)) {
          return true;
        }
        for (SimpleSelector part : compound.parts) {
          if (parent == null && (part.isPseudoClass("root") || part.isGlobal())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** As {@code &.open} does in {@code :global(dialog)}: it needs no match in the markup. */
  boolean narrowsGlobalParent(Compound compound) {
    if (parent == null || !parent.selectsOneGlobal || compound.first().form != Form.NESTING) {
      return false;
    }
    for (SimpleSelector part : compound.parts) {
      if (Globals.needsScoping(part)) {
        return false;
      }
    }
    return true;
  }

  boolean parentSelectsOutside() {
    return parent != null && parent.selectsOutside;
  }

  /** Whether a compound of this rule may match an element that is not in the markup. */
  boolean mayBeOutside(Compound compound) {
    if (!compound.isLocal()) {
      return true;
    }
    boolean outside = false;
    for (SimpleSelector part : compound.parts) {
      if (part.form == Form.NESTING
          ? parentSelectsOutside()
          : part.isAlternatives() && anyMayBeOutside(part.arguments)) {
        outside = true;
      } else if (!part.isPseudo() || Globals.needsScoping(part)) {
        return false;
      }
    }
    return outside;
  }

  private boolean anyMayBeOutside(List<Selector> selectors) {
    for (Selector selector : selectors) {
      if (allMayBeOutside(selector)) {
        return true;
      }
    }
    return false;
  }

  boolean allMayBeOutside(Selector selector) {
    for (Compound compound : selector.compounds) {
      if (!mayBeOutside(compound)) {
        return false;
      }
    }
    return true;
  }
}
