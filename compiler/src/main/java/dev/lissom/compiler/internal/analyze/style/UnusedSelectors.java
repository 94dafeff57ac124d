package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import java.util.List;

/** Warns of the selectors that matching left unused. */
final class UnusedSelectors {
  private final Unit unit;

  UnusedSelectors(Unit unit) {
    this.unit = unit;
  }

  void report(List<CssNode> nodes) {
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        reportSelectors(rule.selectors, false);
        if (!rule.globalBlock) {
          report(rule.block.nodes);
        }
      } else if (node instanceof AtRule rule && rule.block != null && !rule.isKeyframes()) {
        report(rule.block.nodes);
      }
    }
  }

  /** The arguments of an unused selector get no warning of their own. */
  private void reportSelectors(List<Selector> selectors, boolean inUnused) {
    for (Selector selector : selectors) {
      if (!selector.used && !inUnused) {
        unit.warnings().add(CssCode.CSS_UNUSED_SELECTOR, selector, unit.source().slice(selector));
      }
      for (Compound compound : selector.compounds) {
        for (SimpleSelector part : compound.parts) {
          if (part.isAlternatives()) {
            reportSelectors(part.arguments, !selector.used);
          }
        }
      }
    }
  }
}
