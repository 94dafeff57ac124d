package dev.lissom.compiler.internal.css;

import java.util.List;

/** Selectors and the block that they apply. */
public final class StyleRule extends CssNode {
  public final List<Selector> selectors;
  public final CssBlock block;

  StyleRule(int start, List<Selector> selectors, CssBlock block) {
    super(start, block.end);
    this.selectors = selectors;
    this.block = block;
  }
}
