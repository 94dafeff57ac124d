package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.template.tree.Element;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * What one combinator means in one direction: which elements may be the parent of which, say.
 *
 * <p>Listing the pairs would take quadratic space, so they are the paths of a graph, from the
 * origin of one element through junctions to the target of another. A search starts from a whole
 * set of elements and visits each vertex once, even where recursive snippets make cycles.
 */
final class Relation {
  /** Searches at least this large are kept, as in a large style many rules end in the same tag. */
  private static final int COSTLY_SEARCH = 256;

  private static final int MAX_KEPT_SEARCHES = 64;

  private final Markup markup;

  /** The targets come first, numbered like the elements, then the origins, then the junctions. */
  private final Graph graph = new Graph();

  private final int targetCount;
  private final IdentityHashMap<Object, Integer> junctions = new IdentityHashMap<>();
  private final Map<BitSet, Search> keptSearches = new HashMap<>();

  /** For each vertex, one more than its number in the running search, or 0. */
  private int[] visits = new int[0];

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

  Search search(BitSet elements) {
    Search search = keptSearches.isEmpty() ? null : keptSearches.get(elements);
    if (search == null) {
      search = new Search(elements);
      if (search.vertices.size() >= COSTLY_SEARCH) {
        if (keptSearches.size() == MAX_KEPT_SEARCHES) {
          keptSearches.clear();
        }
        keptSearches.put(ElementSets.copy(elements), search);
      }
    }
    return search;
  }

  /** The relatives of a set of elements, and the way back from them. */
  final class Search {
    /** The vertices visited. Their places in this list number the vertices of the way back. */
    private final IntList vertices = new IntList();

    private final Graph wayBack = new Graph();
    private final BitSet relatives = new BitSet();
    private final int[] placesOfRelatives;
    private BitSet lastAsked = new BitSet();
    private BitSet lastAnswer = new BitSet();

    private Search(BitSet elements) {
      if (visits.length < graph.size()) {
        visits = new int[graph.size()];
      }
      for (int i = elements.nextSetBit(0); i >= 0; i = elements.nextSetBit(i + 1)) {
        visit(targetCount + i);
      }
      for (int place = 0; place < vertices.size(); place++) {
        int edge = graph.firstEdge(vertices.get(place));
        for (; edge != Graph.NO_EDGE; edge = graph.nextEdge(edge)) {
          wayBack.addEdge(visit(graph.target(edge)), place);
        }
      }
      placesOfRelatives = new int[relatives.length()];
      for (int place = 0; place < vertices.size(); place++) {
        int vertex = vertices.get(place);
        visits[vertex] = 0;
        if (vertex < targetCount) {
          placesOfRelatives[vertex] = place;
        }
      }
    }

    private int visit(int vertex) {
      if (visits[vertex] == 0) {
        wayBack.addVertex();
        visits[vertex] = vertices.add(vertex) + 1;
        if (vertex < targetCount) {
          relatives.set(vertex);
        }
      }
      return visits[vertex] - 1;
    }

    /** May include {@link Markup#foreignContent}. */
    BitSet relatives() {
      return ElementSets.copy(relatives);
    }

    /** Those of the elements searched from that have one of these relatives. */
    BitSet relatedTo(BitSet chosen) {
      if (!chosen.equals(lastAsked)) {
        lastAsked = ElementSets.copy(chosen);
        lastAnswer = walkBack(chosen);
      }
      return ElementSets.copy(lastAnswer);
    }

    private BitSet walkBack(BitSet chosen) {
      IntList queue = new IntList();
      for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
        queue.add(placesOfRelatives[i]);
      }
      BitSet seen = new BitSet();
      BitSet found = new BitSet();
      for (int i = 0; i < queue.size(); i++) {
        int edge = wayBack.firstEdge(queue.get(i));
        for (; edge != Graph.NO_EDGE; edge = wayBack.nextEdge(edge)) {
          int place = wayBack.target(edge);
          int vertex = vertices.get(place);
          if (vertex < 2 * targetCount) {
            found.set(vertex - targetCount);
          } else if (!seen.get(place)) {
            seen.set(place);
            queue.add(place);
          }
        }
      }
      return found;
    }
  }
}
