package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Compounds joined by combinators: one entry of a list of selectors. */
public final class Selector extends Span {
  public final List<Compound> compounds;

  /** Whether the analysis found that this may match something. */
  public boolean used;

  Selector(int start, int end, List<Compound> compounds) {
    super(start, end);
    this.compounds = compounds;
  }

  public Compound first() {
    return compounds.get(0);
  }

  public Compound last() {
    return compounds.get(compounds.size() - 1);
  }
}
