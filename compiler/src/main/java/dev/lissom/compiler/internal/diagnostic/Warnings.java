package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The warnings of one compilation, and the stretches in which {@code svelte-ignore} holds. */
public final class Warnings {
  private final List<Finding> findings = new ArrayList<>();

  /** For each ignored code, disjoint stretches as a map from start to end. */
  private final Map<String, TreeMap<Integer, Integer>> ignored = new HashMap<>();

  public void add(Code code, Span span, String... details) {
    add(code, span.start, span.end, details);
  }

  public void add(Code code, int start, int end, String... details) {
    add(new Finding(code, start, end, List.of(details)));
  }

  /** Drops the warning if it is ignored by now. Those of the parsers come too early for that. */
  public void add(Finding finding) {
    if (ignored.isEmpty() || !isIgnored(finding.code().id(), finding.start())) {
      findings.add(finding);
    }
  }

  /**
   * Silences a code in a node. Nodes nest, so two stretches are disjoint or one holds the other.
   */
  public void ignore(String code, Span span) {
    if (isIgnored(code, span.start)) {
      return;
    }
    TreeMap<Integer, Integer> stretches = ignored.get(code);
    if (stretches == null) {
      stretches = new TreeMap<>();
      ignored.put(code, stretches);
    }
    stretches.subMap(span.start, span.end).clear();
    stretches.put(span.start, span.end);
  }

  /** Also asked for the runtime's warnings, whose checks are then left out of the output. */
  public boolean isIgnored(String code, int offset) {
    TreeMap<Integer, Integer> stretches = ignored.get(code);
    Map.Entry<Integer, Integer> stretch = stretches == null ? null : stretches.floorEntry(offset);
    return stretch != null && offset < stretch.getValue();
  }

  /** The warnings that are not ignored, in the order in which they were raised. */
  public List<Finding> reported() {
    return List.copyOf(findings);
  }
}
