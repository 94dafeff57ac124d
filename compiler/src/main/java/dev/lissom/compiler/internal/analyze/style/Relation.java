package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.template.tree.Element;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one combinator means in one direction: which elements may be the parent of which, say.
 *
 * <p>Listing the pairs would take quadratic space, so they are the paths of a graph, from the
 * origin of one element through junctions to the target of another.
 */
final class Relation {
  private final Markup markup;

  /** The targets come first, numbered like the elements, then the origins, then the junctions. */
  private final Graph graph = new Graph();

  private final int targetCount;
  private final IdentityHashMap<Object, Integer> junctions = new IdentityHashMap<>();
  private @Nullable Reach onwards;
  private @Nullable Reach back;

  Relation(Markup markup) {
    this.markup = markup;
    targetCount = markup.foreignContent() + 1;
    for (int i = 0; i < 2 * targetCount; i++) {
      graph.addVertex();
    }
  }

  int origin(Element element) {
    return targetCount + markup.number(element);
  }

  int target(Element element) {
    return markup.number(element);
  }

  int junction() {
    return graph.addVertex();
  }

  /** The one junction that stands for an object, such as a fragment. */
  int junction(Object key) {
    Integer junction = junctions.get(key);
    if (junction == null) {
      junction = graph.addVertex();
      junctions.put(key, junction);
    }
    return junction;
  }

  void connect(int from, int to) {
    graph.addEdge(from, to);
  }

  /** The relatives of any of the elements; may include {@link Markup#foreignContent}. */
  ElementSet relativesOf(ElementSet elements) {
    if (onwards == null) {
      onwards = new Reach(graph, targetCount, 0, targetCount);
    }
    return onwards.from(elements);
  }

  /** Those of the elements that have one of these relatives. */
  ElementSet relatedTo(ElementSet relatives, ElementSet elements) {
    if (back == null) {
      back = new Reach(graph.reversed(), 0, targetCount, targetCount);
    }
    ElementSet found = back.from(relatives);
    found.and(elements);
    return found;
  }
}
