package dev.lissom.build.internal.bundle.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Puts the styles of lazy modules into few sheets. Each style is in one sheet alone, so that a
 * second module does not apply it again, and each module's sheets keep the order of its styles.
 */
final class StyleGroups {
  private StyleGroups() {}

  /**
   * The sheets of each root, in order.
   *
   * @param styles those of each root, in order
   * @param isScoped says which styles may change places among each other
   */
  static Map<String, List<List<String>>> of(
      Map<String, List<String>> styles, Predicate<String> isScoped) {
    Map<String, List<String>> groupOf = byStretch(styles, isScoped);
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> root : styles.entrySet()) {
      sheets.put(root.getKey(), root.getValue().stream().map(groupOf::get).distinct().toList());
    }
    return joinNeighbours(sheets);
  }

  /** Scoped styles go together if they lie between the same other styles in the same roots. */
  private static Map<String, List<String>> byStretch(
      Map<String, List<String>> styles, Predicate<String> isScoped) {
    Map<String, Map<String, Integer>> stretches = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> root : styles.entrySet()) {
      int stretch = 0;
      for (String style : root.getValue()) {
        int step = isScoped.test(style) ? 0 : 1;
        stretches.computeIfAbsent(style, key -> new HashMap<>()).put(root.getKey(), stretch + step);
        stretch += 2 * step;
      }
    }
    Map<Map<String, Integer>, List<String>> groups = new HashMap<>();
    Map<String, List<String>> groupOf = new HashMap<>();
    for (Map.Entry<String, Map<String, Integer>> style : stretches.entrySet()) {
      List<String> group = groups.computeIfAbsent(style.getValue(), key -> new ArrayList<>());
      group.add(style.getKey());
      groupOf.put(style.getKey(), group);
    }
    return groupOf;
  }

  /** Two sheets become one if neither is ever needed without the other beside it. */
  private static Map<String, List<List<String>>> joinNeighbours(
      Map<String, List<List<String>>> sheets) {
    Map<List<String>, Set<List<String>>> before = new HashMap<>();
    Map<List<String>, Set<List<String>>> after = new HashMap<>();
    for (List<List<String>> own : sheets.values()) {
      for (int i = 0; i < own.size(); i++) {
        before.computeIfAbsent(own.get(i), key -> new HashSet<>()).add(at(own, i - 1));
        after.computeIfAbsent(own.get(i), key -> new HashSet<>()).add(at(own, i + 1));
      }
    }
    Map<String, List<List<String>>> joined = new LinkedHashMap<>();
    for (Map.Entry<String, List<List<String>>> root : sheets.entrySet()) {
      List<List<String>> own = new ArrayList<>();
      List<String> last = null;
      for (List<String> sheet : root.getValue()) {
        if (last == null
            || !Set.of(last).equals(before.get(sheet))
            || !Set.of(sheet).equals(after.get(last))) {
          own.add(new ArrayList<>());
        }
        own.get(own.size() - 1).addAll(sheet);
        last = sheet;
      }
      joined.put(root.getKey(), own);
    }
    return joined;
  }

  private static List<String> at(List<List<String>> sheets, int index) {
    return index >= 0 && index < sheets.size() ? sheets.get(index) : List.of();
  }
}
