package dev.lissom.compiler.internal.analyze.style;

import org.jspecify.annotations.Nullable;

/** The elements filed under one key of an index. All are added before any is asked for. */
final class ElementList {
  /** A shorter list is not kept as a set, which may stretch over the whole markup. */
  private static final int LONG = 64;

  private final IntList numbers = new IntList();
  private @Nullable ElementSet kept;

  void add(int element) {
    numbers.add(element);
  }

  void addTo(ElementSet found) {
    ElementSet set = kept;
    if (set == null) {
      set = new ElementSet();
      for (int i = 0; i < numbers.size(); i++) {
        set.set(numbers.get(i));
      }
      kept = numbers.size() < LONG ? null : set;
    }
    found.or(set);
  }
}
