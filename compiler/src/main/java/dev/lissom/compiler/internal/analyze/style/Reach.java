package dev.lissom.compiler.internal.analyze.style;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Searches the graph of a {@link Relation} in one direction, from a whole set of elements at once.
 * Each vertex is visited once, even where recursive snippets make cycles.
 *
 * <p>Many rules over much markup would walk the same long paths again and again, such as the row of
 * siblings that {@code ~} scans. Once that shows, some junctions remember all that they lead to.
 */
final class Reach {
  /** Searches at least this large are kept, as in a large style many rules end in the same tag. */
  private static final int COSTLY_SEARCH = 256;

  private static final int MAX_KEPT_SEARCHES = 64;

  /** How often the graph is walked in full before shortcuts pay. */
  private static final int WALKS_BEFORE_SHORTCUTS = 8;

  /** About how many edges lie between two shortcuts. */
  private static final int SHORTCUT_SPACING = 128;

  private final Graph graph;
  private final int firstStart;
  private final int firstGoal;
  private final int elementCount;
  private final Map<ElementSet, ElementSet> keptSearches = new HashMap<>();
  private final @Nullable ElementSet[] shortcuts;

  /** For each vertex, the number of the last walk that met it. */
  private final int[] visits;

  private int walks;
  private long steps;

  /** An element's number, added to the first start or goal, gives its vertex at that end. */
  Reach(Graph graph, int firstStart, int firstGoal, int elementCount) {
    this.graph = graph;
    this.firstStart = firstStart;
    this.firstGoal = firstGoal;
    this.elementCount = elementCount;
    shortcuts = new ElementSet[graph.size()];
    visits = new int[graph.size()];
  }

  ElementSet from(ElementSet elements) {
    ElementSet found = keptSearches.isEmpty() ? null : keptSearches.get(elements);
    if (found != null) {
      return found.copy();
    }
    IntList queue = new IntList();
    for (int i = elements.next(0); i >= 0; i = elements.next(i + 1)) {
      queue.add(firstStart + i);
    }
    long before = steps;
    IntList milestones = new IntList();
    found = walk(queue, milestones);
    if (steps - before >= COSTLY_SEARCH) {
      if (keptSearches.size() == MAX_KEPT_SEARCHES) {
        keptSearches.clear();
      }
      keptSearches.put(elements.copy(), found.copy());
    }
    if (steps > (long) WALKS_BEFORE_SHORTCUTS * graph.size()) {
      addShortcuts(milestones);
    }
    return found;
  }

  /** The farthest comes first, so that the walk from each ends at the shortcut after it. */
  private void addShortcuts(IntList junctions) {
    for (int i = junctions.size() - 1; i >= 0; i--) {
      IntList queue = new IntList();
      queue.add(junctions.get(i));
      shortcuts[junctions.get(i)] = walk(queue, new IntList());
    }
  }

  /** Notes, as milestones, the junctions where a shortcut would have saved many steps. */
  private ElementSet walk(IntList queue, IntList milestones) {
    walks++;
    ElementSet found = new ElementSet();
    long lastMilestone = steps;
    for (int place = 0; place < queue.size(); place++) {
      int vertex = queue.get(place);
      ElementSet known = shortcuts[vertex];
      if (known != null) {
        found.or(known);
        continue;
      }
      for (int edge = graph.firstEdge(vertex); edge != Graph.NO_EDGE; edge = graph.nextEdge(edge)) {
        int next = graph.target(edge);
        steps++;
        if (next < 2 * elementCount) {
          found.set(next - firstGoal);
        } else if (visits[next] != walks) {
          visits[next] = walks;
          queue.add(next);
        }
      }
      if (vertex >= 2 * elementCount && steps - lastMilestone >= SHORTCUT_SPACING) {
        milestones.add(vertex);
        lastMilestone = steps;
      }
    }
    return found;
  }
}
