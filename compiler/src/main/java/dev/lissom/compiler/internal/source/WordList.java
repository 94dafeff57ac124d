package dev.lissom.compiler.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads a table that is written as one string, which loads faster than a constant for each word.
 */
public final class WordList {
  private WordList() {}

  /** The words between single spaces. The set is for look-up: it has no fixed order. */
  public static Set<String> of(String list) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < list.length()) {
      int space = list.indexOf(' ', start);
      int end = space < 0 ? list.length() : space;
      words.add(list.substring(start, end));
      start = end + 1;
    }
    return Set.copyOf(words);
  }
}
