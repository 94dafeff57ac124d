package dev.lissom.compiler.internal.analyze.style;

import java.util.BitSet;

/** Sets of elements are bit sets over their numbers in the {@link Markup}. */
final class ElementSets {
  private ElementSets() {}

  static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }
}
