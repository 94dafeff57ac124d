package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the tags of each element, block, script and style stand. The tree has only the whole. */
public final class TagSpans {
  private final Map<Integer, List<Span>> byOwner = new HashMap<>();

  /** For the parser: a tag of the node that starts at an offset. */
  public void add(int owner, int start, int end) {
    byOwner.computeIfAbsent(owner, first -> new ArrayList<>(2)).add(new Span(start, end));
  }

  /**
   * The opening tag, that of each branch, and the closing tag if it is written. An else-if owns the
   * tag that opens it, and the first block of its chain owns the closing tag.
   */
  public List<Span> of(Span node) {
    return List.copyOf(byOwner.getOrDefault(node.start, List.of()));
  }
}
