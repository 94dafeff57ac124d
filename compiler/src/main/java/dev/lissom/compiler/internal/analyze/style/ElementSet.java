package dev.lissom.compiler.internal.analyze.style;

import org.jspecify.annotations.Nullable;

/**
 * A set of the numbers that elements have in the {@link Markup}.
 *
 * <p>Unlike a {@code BitSet} it stores only the stretch between its least and greatest member, and
 * copies share their bits until one is changed. A rule that matches a few elements of a large
 * component so costs no more than in a small one.
 */
final class ElementSet {
  private static final long[] NO_WORDS = {};

  private long[] words = NO_WORDS;

  /** How many words of zeros are left out before the first. */
  private int base;

  private boolean shared;

  ElementSet copy() {
    ElementSet copy = new ElementSet();
    copy.share(this);
    return copy;
  }

  boolean get(int element) {
    return (word(element >> 6) & (1L << element)) != 0;
  }

  void set(int element) {
    own(element >> 6, (element >> 6) + 1);
    words[(element >> 6) - base] |= 1L << element;
  }

  void set(int element, boolean member) {
    if (member) {
      set(element);
    } else {
      clear(element);
    }
  }

  void clear(int element) {
    if (get(element)) {
      own(base, end());
      words[(element >> 6) - base] &= ~(1L << element);
    }
  }

  void clear() {
    words = NO_WORDS;
  }

  boolean isEmpty() {
    return next(0) < 0;
  }

  /** The least member from this number on, or -1. */
  int next(int from) {
    for (int i = Math.max(base, from >> 6); i < end(); i++) {
      long word = i == from >> 6 ? word(i) & (-1L << from) : word(i);
      if (word != 0) {
        return (i << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }

  void or(ElementSet other) {
    if (words.length == 0) {
      share(other);
    } else if (!containsAll(other)) {
      own(other.base, other.end());
      for (int i = 0; i < other.words.length; i++) {
        words[other.base + i - base] |= other.words[i];
      }
    }
  }

  void and(ElementSet other) {
    if (containsAll(other)) {
      share(other);
    } else if (!other.containsAll(this)) {
      int from = Math.max(base, other.base);
      int to = Math.min(end(), other.end());
      while (from < to && (word(from) & other.word(from)) == 0) {
        from++;
      }
      while (from < to && (word(to - 1) & other.word(to - 1)) == 0) {
        to--;
      }
      long[] common = from < to ? new long[to - from] : NO_WORDS;
      for (int i = from; i < to; i++) {
        common[i - from] = word(i) & other.word(i);
      }
      words = common;
      base = from;
      shared = false;
    }
  }

  void andNot(ElementSet other) {
    int to = Math.min(end(), other.end());
    for (int i = Math.max(base, other.base); i < to; i++) {
      if ((word(i) & other.word(i)) != 0) {
        own(i, i + 1);
        words[i - base] &= ~other.word(i);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ElementSet other && containsAll(other) && other.containsAll(this);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (int i = 0; i < words.length; i++) {
      hash += words[i] * (2L * (base + i) + 1);
    }
    return Long.hashCode(hash * 0x9E3779B97F4A7C15L);
  }

  private boolean containsAll(ElementSet other) {
    for (int i = 0; words != other.words && i < other.words.length; i++) {
      if ((other.words[i] & ~word(other.base + i)) != 0) {
        return false;
      }
    }
    return true;
  }

  private int end() {
    return base + words.length;
  }

  private long word(int index) {
    return index >= base && index < end() ? words[index - base] : 0;
  }

  private void share(ElementSet other) {
    words = other.words;
    base = other.base;
    shared = true;
    other.shared = true;
  }

  /** Makes a range of words writable. The stretch at least doubles when it grows. */
  private void own(int from, int to) {
    if (words.length == 0) {
      words = new long[to - from];
      base = from;
    } else if (shared || from < base || to > end()) {
      int start = from < base ? Math.max(0, Math.min(from, base - words.length)) : base;
      int stop = to > end() ? Math.max(to, end() + words.length) : end();
      long[] grown = new long[stop - start];
      System.arraycopy(words, 0, grown, base - start, words.length);
      words = grown;
      base = start;
    }
    shared = false;
  }
}
