package dev.lissom.compiler.internal.css;

import java.util.List;

/** Selectors and the block that they apply. */
public final class StyleRule extends CssNode {
  public final List<Selector> selectors;
  public final CssBlock block;

  /** Whether the analysis found a bare {@code :global}, which leaves the nested rules unscoped. */
  public boolean globalBlock;

  StyleRule(int start, List<Selector> selectors, CssBlock block) {
    super(start, block.end);
    this.selectors = selectors;
    this.block = block;
  }

  /** Whether this is {@code :global { … }}, which selects nothing itself. */
  public boolean isGlobalWrapper() {
    SimpleSelector sole = selectors.get(0).sole();
    return selectors.size() == 1 && sole != null && sole.isBareGlobal();
  }

  public boolean isUsed() {
    for (Selector selector : selectors) {
      if (selector.used) {
        return true;
      }
    }
    return false;
  }

  public boolean hasGlobalSelector() {
    for (Selector selector : selectors) {
      if (selector.isGlobal()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasLocalSelector() {
    for (Selector selector : selectors) {
      if (!selector.isGlobal()) {
        return true;
      }
    }
    return false;
  }
}
