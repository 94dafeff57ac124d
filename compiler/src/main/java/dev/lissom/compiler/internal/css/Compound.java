package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Simple selectors that test one element, with the combinator before them. */
public final class Compound extends Span {
  public final Combinator combinator;
  public final List<SimpleSelector> parts;

  /** Whether the analysis found a {@code :global} that nothing after it ties to the component. */
  public boolean global;

  /** Whether this is global without saying so: {@code :root}, or all after a bare :global. */
  public boolean impliedGlobal;

  /** Whether the analysis found that this needs the component's class. */
  public boolean scoped;

  Compound(int start, int end, Combinator combinator, List<SimpleSelector> parts) {
    super(start, end);
    this.combinator = combinator;
    this.parts = parts;
  }

  public boolean isLocal() {
    return !global && !impliedGlobal;
  }

  public boolean has(SimpleSelector.Form form) {
    for (SimpleSelector part : parts) {
      if (part.form == form) {
        return true;
      }
    }
    return false;
  }

  public boolean hasPseudoClass(String name) {
    for (SimpleSelector part : parts) {
      if (part.isPseudoClass(name)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasOnlyPseudos() {
    for (SimpleSelector part : parts) {
      if (!part.isPseudo()) {
        return false;
      }
    }
    return true;
  }

  public SimpleSelector first() {
    return parts.get(0);
  }
}
