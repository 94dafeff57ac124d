package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Simple selectors that test one element, with the combinator before them. */
public final class Compound extends Span {
  public final Combinator combinator;
  public final List<SimpleSelector> parts;

  /** Whether the analysis found that this needs the component's class. */
  public boolean scoped;

  Compound(int start, int end, Combinator combinator, List<SimpleSelector> parts) {
    super(start, end);
    this.combinator = combinator;
    this.parts = parts;
  }

  public SimpleSelector first() {
    return parts.get(0);
  }
}
