package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** For each code, the stretches of the source that a comment covers. */
final class Stretches {
  /** Disjoint, as a map from start to end. */
  private final Map<String, TreeMap<Integer, Integer>> byCode = new HashMap<>();

  boolean isEmpty() {
    return byCode.isEmpty();
  }

  /** Nodes nest, so two stretches are disjoint or one holds the other. */
  void add(String code, Span span) {
    if (cover(code, span.start)) {
      return;
    }
    TreeMap<Integer, Integer> stretches = byCode.get(code);
    if (stretches == null) {
      stretches = new TreeMap<>();
      byCode.put(code, stretches);
    }
    stretches.subMap(span.start, span.end).clear();
    stretches.put(span.start, span.end);
  }

  boolean cover(String code, int offset) {
    TreeMap<Integer, Integer> stretches = byCode.get(code);
    Map.Entry<Integer, Integer> stretch = stretches == null ? null : stretches.floorEntry(offset);
    return stretch != null && offset < stretch.getValue();
  }
}
