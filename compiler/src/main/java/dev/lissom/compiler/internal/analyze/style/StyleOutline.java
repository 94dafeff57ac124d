package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.AtRule;
import dev.lissom.compiler.internal.css.CssNode;
import dev.lissom.compiler.internal.css.StyleRule;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first pass over a style: checks each rule, and notes its keyframes and its global rules. */
final class StyleOutline {
  /** Marks keyframes that keep their name. */
  static final String GLOBAL_PREFIX = "-global-";

  private final Set<String> keyframes = new HashSet<>();
  private final Errors errors;
  private boolean hasGlobal;

  /**
   * Where a node stands.
   *
   * @param unscoped whether every enclosing rule has a global selector
   */
  private record Place(
      @Nullable StyleRule rule, boolean topLevelRule, boolean inGlobalBlock, boolean unscoped) {}

  StyleOutline(StyleSheet sheet, Errors errors) {
    this.errors = errors;
    visit(sheet.nodes, new Place(null, false, false, true));
  }

  /** The names of the keyframes that belong to the component. */
  Set<String> keyframes() {
    return keyframes;
  }

  boolean hasGlobal() {
    return hasGlobal;
  }

  private void visit(List<CssNode> nodes, Place place) {
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        styleRule(rule, place);
      } else if (node instanceof AtRule rule) {
        atRule(rule, place);
      }
    }
  }

  private void styleRule(StyleRule rule, Place place) {
    StyleRule parent = place.rule();
    Globals.classify(rule);
    try {
      new SelectorChecks(rule, parent, place.topLevelRule()).run();
    } catch (Fault fault) {
      errors.report(fault);
    }
    boolean unscoped = place.unscoped() && rule.hasGlobalSelector();
    hasGlobal |= unscoped && rule.block.firstDeclaration() != null;
    boolean inGlobalBlock = place.inGlobalBlock() || rule.globalBlock;
    visit(rule.block.nodes, new Place(rule, parent == null, inGlobalBlock, unscoped));
  }

  private void atRule(AtRule rule, Place place) {
    if (rule.isKeyframes()) {
      if (rule.prelude.startsWith(GLOBAL_PREFIX)) {
        hasGlobal |= place.unscoped();
      } else if (!place.inGlobalBlock()) {
        keyframes.add(rule.prelude);
      }
    }
    if (rule.block != null) {
      visit(rule.block.nodes, place);
    }
  }
}
