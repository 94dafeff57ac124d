package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** The only simple selector, if there is just one. */
  public @Nullable SimpleSelector sole() {
    return compounds.size() == 1 && first().parts.size() == 1 ? first().first() : null;
  }

  /** The compounds up to the last local one. Those after it say nothing about the markup. */
  public List<Compound> localPrefix() {
    int count = compounds.size();
    while (count > 0 && !compounds.get(count - 1).isLocal()) {
      count--;
    }
    return count == compounds.size() ? compounds : compounds.subList(0, count);
  }

  public boolean isGlobal() {
    return localPrefix().isEmpty();
  }
}
