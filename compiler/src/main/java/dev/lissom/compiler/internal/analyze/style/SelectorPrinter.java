package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.Combinator;
import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.StyleRule;
import java.util.List;

/**
 * Prints selectors with the component's class, and without {@code :global} or unused entries.
 *
 * <p>The class raises a selector's specificity once. Wherever else it is needed, it stands in a
 * {@code :where}, which weighs nothing.
 */
final class SelectorPrinter {
  static final String UNUSED = "/* (unused) ";

  private final CssOutput out;
  private final String weightedClass;
  private final String weightlessClass;

  // Where the rule that is being printed stands.
  private boolean nested;
  private boolean argumentsAreGlobal;

  SelectorPrinter(CssOutput out, String hash) {
    this.out = out;
    weightedClass = "." + hash;
    weightlessClass = ":where(." + hash + ")";
  }

  void print(StyleRule rule, boolean isNested, boolean inGlobalBlock, boolean underClass) {
    nested = isNested;
    argumentsAreGlobal = inGlobalBlock || rule.globalBlock;
    list(rule.selectors, underClass, inGlobalBlock);
  }

  private void list(List<Selector> selectors, boolean weighted, boolean keepAll) {
    int index = 0;
    while (index < selectors.size()) {
      if (keepAll || selectors.get(index).used) {
        selector(selectors.get(index++), weighted);
        continue;
      }
      int first = index;
      while (index < selectors.size() && !selectors.get(index).used) {
        index++;
      }
      takeOut(selectors, first, index);
    }
  }

  /** Takes out a run of selectors with the comma before it, or after it if it starts the list. */
  private void takeOut(List<Selector> selectors, int from, int to) {
    int start = selectors.get(from).start;
    int end = selectors.get(to - 1).end;
    if (to < selectors.size()) {
      end = out.afterTrivia(end) + (from == 0 ? 1 : 0);
    }
    out.copyTo(from == 0 ? start : selectors.get(from - 1).end);
    out.dropTo(start);
    out.commentOutTo(end, from == 0 ? UNUSED : " " + UNUSED);
  }

  private void selector(Selector selector, boolean alreadyWeighted) {
    boolean weightedInArguments = alreadyWeighted;
    for (Compound compound : selector.compounds) {
      weightedInArguments |= needsClass(compound);
    }
    boolean weighted = alreadyWeighted;
    out.copyTo(selector.start);
    for (Compound compound : selector.compounds) {
      String scope = !needsClass(compound) ? "" : weighted ? weightlessClass : weightedClass;
      weighted |= !scope.isEmpty();
      compound(compound, scope, weightedInArguments);
    }
  }

  /** A lone {@code :is} has the class in its arguments, and {@code &} in the enclosing rule. */
  private static boolean needsClass(Compound compound) {
    return compound.scoped
        && !compound.global
        && !compound.has(Form.NESTING)
        && !(compound.parts.size() == 1 && compound.first().isAlternatives());
  }

  /** The class goes after the last part that is not a pseudo-class or pseudo-element. */
  private void compound(Compound compound, String scope, boolean weighted) {
    List<SimpleSelector> parts = compound.parts;
    int anchor = parts.size() - 1;
    while (anchor >= 0 && parts.get(anchor).isPseudo()) {
      anchor--;
    }
    if (anchor < 0 && !scope.isEmpty() && !compound.first().isRootOrHost()) {
      out.copyTo(compound.first().start);
      out.add(scope);
    }
    for (int i = 0; i < parts.size(); i++) {
      SimpleSelector part = parts.get(i);
      if (part.isGlobal() && (i == 0 || !compound.global)) {
        unwrapGlobal(part, compound);
      } else if (part.hasScopedArguments()) {
        list(part.arguments, weighted, argumentsAreGlobal);
      } else if (i == anchor && !scope.isEmpty()) {
        boolean universal = part.form == Form.TYPE && out.text.charAt(part.start) == '*';
        out.copyTo(universal && part.end == part.start + 1 ? part.start : part.end);
        out.dropTo(part.end);
        out.add(scope);
      }
    }
  }

  private void unwrapGlobal(SimpleSelector global, Compound compound) {
    if (!global.isBareGlobal()) {
      out.copyTo(global.start);
      out.dropTo(out.text.indexOf('(', global.start) + 1);
      out.copyTo(global.end - 1);
    } else if (compound.combinator == Combinator.DESCENDANT) {
      out.trimTo(global.start);
    } else {
      out.copyTo(global.start);
      out.add(nested && compound.combinator == Combinator.NONE ? "&" : "");
    }
    out.dropTo(global.end);
  }
}
