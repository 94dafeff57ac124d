package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.Combinator;
import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.css.StyleSheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements that each selector may match, and marks what takes part in a match: the
 * selector as used, its compounds and their elements as scoped.
 *
 * <p>Every step works on a whole set of elements, so each part of a selector is looked at once,
 * however many ways there are to match it.
 */
final class SelectorMatcher {
  private final Markup markup;
  private final ElementIndex index;
  private final ElementSet scoped = new ElementSet();

  SelectorMatcher(Markup markup) {
    this.markup = markup;
    index = new ElementIndex(markup.elements);
  }

  void match(StyleSheet sheet) {
    matchRules(sheet.nodes, null);
    for (int i = scoped.next(0); i >= 0; i = scoped.next(i + 1)) {
      markup.elements.get(i).scoped = true;
    }
  }

  private void matchRules(List<CssNode> nodes, @Nullable RuleContext parent) {
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        RuleContext context = new RuleContext(rule, parent);
        for (Selector selector : rule.selectors) {
          context.matched.or(matchSelector(selector, context));
          keepNarrowings(selector, context);
        }
        if (!rule.globalBlock) {
          matchRules(rule.block.nodes, context);
        }
      } else if (node instanceof AtRule rule && rule.block != null) {
        matchRules(rule.block.nodes, parent);
      }
    }
  }

  private ElementSet matchSelector(Selector selector, RuleContext rule) {
    List<Compound> compounds = selector.localPrefix();
    if (compounds.isEmpty()) {
      return markup.all();
    }
    boolean impliedParent = rule.parent != null && !hasNesting(compounds);
    ElementSet matched = new Chain(compounds, rule, false, impliedParent).match(markup.stylable());
    if (rule.allMayBeOutside(selector) && (!impliedParent || rule.parentSelectsOutside())) {
      selector.used = true;
      return markup.all();
    }
    selector.used |= !matched.isEmpty();
    return matched;
  }

  private static void keepNarrowings(Selector selector, RuleContext rule) {
    selector.used |= rule.narrowsGlobalParent(selector.first());
    for (Compound compound : selector.compounds) {
      for (SimpleSelector part : compound.parts) {
        for (Selector argument : part.arguments) {
          keepNarrowings(argument, rule);
        }
      }
    }
  }

  private static boolean hasNesting(List<Compound> compounds) {
    for (Compound compound : compounds) {
      for (SimpleSelector part : compound.parts) {
        if (part.form == Form.NESTING) {
          return true;
        }
        for (Selector argument : part.arguments) {
          if (hasNesting(argument.compounds)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The compounds of one selector in the order of matching: from the last to the first, but from
   * the first to the last in the argument of {@code :has}. No method changes the set it is given.
   */
  private final class Chain {
    private final List<Compound> compounds;
    private final RuleContext rule;
    private final boolean forwards;

    /** Whether the selector is nested and has no {@code &}, so that one is implied before it. */
    private final boolean impliedParent;

    /** The number of steps. An implied parent, or the gap before a leading combinator, is one. */
    private final int length;

    /** The step from which all the rest may match outside the component. */
    private final int outsideFrom;

    Chain(List<Compound> compounds, RuleContext rule, boolean forwards, boolean impliedParent) {
      this.compounds = compounds;
      this.rule = rule;
      this.forwards = forwards;
      this.impliedParent = impliedParent;
      boolean leads = !forwards && compounds.get(0).combinator != Combinator.NONE;
      length = compounds.size() + (impliedParent || leads ? 1 : 0);
      int step = length;
      while (step > 0 && mayBeOutside(step - 1)) {
        step--;
      }
      outsideFrom = step;
    }

    private boolean mayBeOutside(int step) {
      return step == compounds.size()
          ? !impliedParent || rule.parentSelectsOutside()
          : rule.mayBeOutside(compound(step));
    }

    private Compound compound(int step) {
      return compounds.get(forwards ? step : compounds.size() - 1 - step);
    }

    ElementSet match(ElementSet candidates) {
      return matchFrom(0, candidates);
    }

    /** Those of the candidates that match at a step, and from which the later steps match. */
    private ElementSet matchFrom(int step, ElementSet candidates) {
      if (step == compounds.size() && !impliedParent) {
        return new ElementSet();
      }
      ElementSet matched = candidates.copy();
      if (step == compounds.size()) {
        keepParents(matched, rule, false);
        scoped.or(matched);
        return matched;
      }
      Compound compound = compound(step);
      filter(matched, compound, rule, forwards);
      if (step + 1 < length && !matched.isEmpty()) {
        matched = followTo(step + 1, matched);
      }
      if (!matched.isEmpty()) {
        compound.scoped |= !Globals.hasGlobalSubject(compound);
        scoped.or(matched);
      }
      return matched;
    }

    /** Those of the elements that have a relative from which a step and all later ones match. */
    ElementSet followTo(int step, ElementSet elements) {
      Combinator written = compound(forwards ? step : step - 1).combinator;
      Combinator combinator = written == Combinator.NONE ? Combinator.DESCENDANT : written;
      if (combinator == Combinator.COLUMN) {
        return elements.copy();
      }
      Relation relation = markup.relation(combinator, forwards);
      ElementSet relatives = relation.relativesOf(elements);
      boolean besideForeign = relatives.get(markup.foreignContent());
      relatives.clear(markup.foreignContent());
      ElementSet matched = matchFrom(step, relatives);
      if (besideForeign && step == compounds.size() - 1 && step == length - 1) {
        matched.set(markup.foreignContent(), compound(step).global);
      }
      ElementSet found = relation.relatedTo(matched, elements);
      if (step >= outsideFrom && !forwards) {
        found.or(withRelativesOutside(elements, combinator, relation));
      }
      return found;
    }

    private ElementSet withRelativesOutside(
        ElementSet elements, Combinator combinator, Relation relation) {
      ElementSet exposed = elements.copy();
      if (combinator == Combinator.CHILD) {
        exposed.andNot(relation.relatedTo(relation.relativesOf(elements), elements));
      } else if (combinator != Combinator.DESCENDANT) {
        exposed.and(markup.outermost());
      }
      return exposed;
    }
  }

  /** Removes the elements that cannot match a compound. */
  private void filter(ElementSet elements, Compound compound, RuleContext rule, boolean forwards) {
    // Of `:root.dark:has(a)`, only the argument says anything about the markup.
    boolean onlyHas = compound.hasPseudoClass("root") && compound.hasPseudoClass("has");
    for (SimpleSelector part : compound.parts) {
      if (elements.isEmpty()) {
        return;
      }
      if (onlyHas && !part.isPseudoClass("has")) {
        continue;
      }
      switch (part.form) {
        case TYPE -> {
          if (!part.name.equals("*")) {
            elements.and(index.withTag(part.name));
          }
        }
        case CLASS -> elements.and(index.withClass(part.name));
        case ID -> elements.and(index.withId(part.name));
        case ATTRIBUTE -> elements.and(index.withAttribute(part.name, part.valueTest));
        case NESTING -> keepParents(elements, rule, forwards);
        case PSEUDO_CLASS -> {
          if (part.isBareGlobal()) {
            return;
          }
          filterByPseudoClass(elements, part, compound, rule);
        }
        case PSEUDO_ELEMENT, NTH, PERCENTAGE -> {}
      }
    }
  }

  private void keepParents(ElementSet elements, RuleContext rule, boolean forwards) {
    RuleContext parent = rule.parent;
    if (parent != null) {
      elements.and(forwards ? matchForwards(elements, parent) : parent.matched);
    }
  }

  /** Svelte reads an {@code &} in {@code :has} as if the parent's selectors were written there. */
  private ElementSet matchForwards(ElementSet elements, RuleContext rule) {
    ElementSet untried = elements.copy();
    untried.andNot(rule.triedForwards);
    if (untried.isEmpty()) {
      return rule.matchedForwards;
    }
    rule.triedForwards.or(untried);
    for (Selector selector : rule.selectors) {
      List<Compound> compounds = selector.localPrefix();
      ElementSet matched = untried.copy();
      if (!compounds.isEmpty() && !rule.allMayBeOutside(selector)) {
        Chain chain = new Chain(compounds, rule, true, false);
        if (rule.parent == null || hasNesting(compounds)) {
          matched = chain.match(untried);
        } else {
          keepParents(matched, rule, true);
          matched = chain.followTo(0, matched);
        }
      }
      selector.used |= !matched.isEmpty();
      rule.matchedForwards.or(matched);
    }
    return rule.matchedForwards;
  }

  private void filterByPseudoClass(
      ElementSet elements, SimpleSelector part, Compound compound, RuleContext rule) {
    if (part.isRootOrHost()) {
      elements.clear();
    } else if (part.isGlobal() && compound.parts.size() == 1) {
      elements.and(new Chain(part.arguments.get(0).compounds, rule, false, false).match(elements));
    } else if (part.isPseudoClass("not")) {
      scopeNegation(elements, part.arguments);
    } else if (part.hasScopedArguments()) {
      ElementSet passed = new ElementSet();
      for (Selector argument : part.arguments) {
        ElementSet matched =
            argument.isGlobal()
                ? elements
                : part.isAlternatives()
                    ? matchAlternative(elements, argument, rule)
                    : matchRelative(elements, argument, rule);
        argument.used |= !matched.isEmpty();
        passed.or(matched);
      }
      elements.and(passed);
    }
  }

  /** An argument of {@code :is} with a combinator always counts as a match. */
  private ElementSet matchAlternative(ElementSet elements, Selector argument, RuleContext rule) {
    ElementSet matched = new Chain(argument.localPrefix(), rule, false, false).match(elements);
    if (argument.compounds.size() == 1 || matched.equals(elements)) {
      return matched;
    }
    scopeCompounds(argument);
    return elements;
  }

  /** Matches an argument of {@code :has}. */
  private ElementSet matchRelative(ElementSet elements, Selector argument, RuleContext rule) {
    Chain chain = new Chain(argument.localPrefix(), rule, true, false);
    ElementSet matched = chain.followTo(0, elements);
    scoped.or(matched);
    if (rule.mentionsOutside) {
      // The element that has the argument may lie outside, with the argument at the very top here.
      matched.or(chain.match(elements));
    }
    return matched;
  }

  /**
   * Any element may pass a {@code :not}. Its arguments are scoped only if they have combinators.
   */
  private void scopeNegation(ElementSet elements, List<Selector> arguments) {
    Globals.keep(arguments);
    for (Selector argument : arguments) {
      if (argument.compounds.size() > 1) {
        scopeCompounds(argument);
        scopeWithEnclosing(elements);
      }
    }
  }

  private void scopeWithEnclosing(ElementSet elements) {
    scoped.or(elements);
    scoped.or(markup.enclosing().relativesOf(elements));
  }

  private static void scopeCompounds(Selector selector) {
    for (Compound compound : selector.localPrefix()) {
      compound.scoped = true;
    }
  }
}
