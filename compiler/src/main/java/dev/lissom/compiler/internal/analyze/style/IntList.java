package dev.lissom.compiler.internal.analyze.style;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of unboxed numbers. */
final class IntList {
  private int[] values = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  /** Returns the index of the new value. */
  int add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size] = value;
    return size++;
  }

  void addTo(BitSet set) {
    // The numbers usually ascend, so starting at the end makes the set grow only once.
    for (int i = size - 1; i >= 0; i--) {
      set.set(values[i]);
    }
  }
}
