package dev.lissom.dev.internal.graph;

import java.util.List;
import java.util.Map;

/**
 * What the open pages must do to catch up.
 *
 * @param isReload whether some change has no module that accepts it
 * @param changed the ids of the modules whose own code or CSS differs
 * @param swaps the modules to run again, each with the module that takes the result
 * @param stale the ids of all the modules that will run again
 * @param pruned the ids of those that nothing imports any more
 * @param styles the new CSS, by id
 * @param links the new address of that CSS, for a page that links to it
 */
public record Update(
    boolean isReload,
    List<String> changed,
    List<Swap> swaps,
    List<String> stale,
    List<String> pruned,
    Map<String, String> styles,
    Map<String, String> links) {
  public record Swap(String id, String url, String boundary) {}

  public boolean isEmpty() {
    return !isReload && changed.isEmpty() && pruned.isEmpty();
  }
}
