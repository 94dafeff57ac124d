package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sorts steps so that each comes after those that assign what it reads, and otherwise stays put.
 */
final class DependencyOrder<T> {
  /** One thing to sort. */
  record Step<T>(T item, Span place, Collection<Binding> assigns, Collection<Binding> reads) {}

  private final Code cycleCode;
  private final Map<Binding, List<Step<T>>> assigners = new HashMap<>();
  private final Set<Step<T>> placed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<T> sorted = new ArrayList<>();

  private DependencyOrder(Code cycleCode) {
    this.cycleCode = cycleCode;
  }

  static <T> List<T> sort(List<Step<T>> steps, Code cycleCode) {
    DependencyOrder<T> order = new DependencyOrder<>(cycleCode);
    for (Step<T> step : steps) {
      for (Binding binding : step.assigns()) {
        List<Step<T>> known = order.assigners.get(binding);
        if (known == null) {
          known = new ArrayList<>(1);
          order.assigners.put(binding, known);
        }
        known.add(step);
      }
    }
    for (Step<T> step : steps) {
      order.place(step);
    }
    return order.sorted;
  }

  /** A step on the path of the search, with the steps that it still waits for. */
  private record Visit<T>(Step<T> step, Iterator<Step<T>> prerequisites) {}

  /** Depth first, with a stack of its own: a chain of steps may be as long as the file. */
  private void place(Step<T> first) {
    List<Visit<T>> path = new ArrayList<>();
    Set<Step<T>> open = Collections.newSetFromMap(new IdentityHashMap<>());
    if (!placed.contains(first)) {
      open.add(first);
      path.add(new Visit<>(first, prerequisites(first)));
    }
    while (!path.isEmpty()) {
      Visit<T> visit = path.get(path.size() - 1);
      if (!visit.prerequisites().hasNext()) {
        path.remove(path.size() - 1);
        placed.add(visit.step());
        sorted.add(visit.step().item());
        continue;
      }
      Step<T> next = visit.prerequisites().next();
      if (placed.contains(next)) {
        continue;
      }
      if (!open.add(next)) {
        throw cycle(path, next);
      }
      path.add(new Visit<>(next, prerequisites(next)));
    }
  }

  private Iterator<Step<T>> prerequisites(Step<T> step) {
    List<Step<T>> prerequisites = new ArrayList<>();
    for (Binding read : step.reads()) {
      prerequisites.addAll(assigners.getOrDefault(read, List.of()));
    }
    return prerequisites.iterator();
  }

  private Fault cycle(List<Visit<T>> path, Step<T> first) {
    List<String> names = new ArrayList<>();
    boolean inCycle = false;
    for (Visit<T> visit : path) {
      inCycle |= visit.step().place().start == first.place().start;
      if (inCycle) {
        names.add(visit.step().assigns().iterator().next().name);
      }
    }
    names.add(names.get(0));
    return cycleCode.at(first.place(), String.join(" → ", names));
  }
}
