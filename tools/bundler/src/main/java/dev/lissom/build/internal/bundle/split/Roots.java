package dev.lissom.build.internal.bundle.split;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The scripts of a split bundle that are loaded for their own sake: those of the entry points, and
 * those that {@code import()} names. Each is known by its output.
 */
public final class Roots {
  public final Metafile metafile;
  public final List<String> entries = new ArrayList<>();

  /** The entry points that are style sheets, and so no roots. */
  final List<String> sheets = new ArrayList<>();

  /** The entry points, and then the lazy roots that they lead to. */
  public final List<String> all = new ArrayList<>();

  private final Map<String, Set<String>> lazyImports = new HashMap<>();
  private final Map<String, List<String>> orders = new HashMap<>();

  public Roots(Metafile metafile, Collection<String> entryOutputs) {
    this.metafile = metafile;
    for (String output : entryOutputs) {
      (output.endsWith(".js") ? entries : sheets).add(output);
    }
    all.addAll(entries);
    Set<String> seen = new HashSet<>(entries);
    for (int i = 0; i < all.size(); i++) {
      Set<String> lazy = new LinkedHashSet<>();
      for (String chunk : metafile.closure(all.get(i))) {
        lazy.addAll(metafile.output(chunk).lazyImports());
      }
      lazyImports.put(all.get(i), lazy);
      for (String root : lazy) {
        if (seen.add(root)) {
          all.add(root);
        }
      }
    }
  }

  String sourceOf(String root) {
    return requireNonNull(metafile.output(root).source());
  }

  /** The roots that one leads to through {@code import()}, the nearest first. */
  public List<String> lazyFrom(String root) {
    Set<String> seen = new HashSet<>(Set.of(root));
    List<String> reached = new ArrayList<>(List.of(root));
    for (int i = 0; i < reached.size(); i++) {
      for (String next : requireNonNull(lazyImports.get(reached.get(i)))) {
        if (seen.add(next)) {
          reached.add(next);
        }
      }
    }
    return reached.subList(1, reached.size());
  }

  /** The modules that a root imports statically, in the order in which a browser would run them. */
  List<String> sourceOrder(String root) {
    List<String> order = orders.get(root);
    if (order == null) {
      order = walk(root, /* followsLazy= */ false);
      orders.put(root, order);
    }
    return order;
  }

  /** Each module after its imports, with those of {@code import()} if asked. */
  List<String> walk(String root, boolean followsLazy) {
    record Visit(String input, Iterator<Metafile.Reference> references) {}
    List<String> order = new ArrayList<>();
    String source = sourceOf(root);
    Set<String> seen = new HashSet<>(Set.of(source));
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(source, metafile.input(source).references().iterator()));
    while (!path.isEmpty()) {
      if (!path.element().references.hasNext()) {
        order.add(path.pop().input);
        continue;
      }
      Metafile.Reference next = path.element().references.next();
      boolean runs = next.isStatement() || next.isRequire() || (followsLazy && next.isLazy());
      if (runs && !next.isExternal() && seen.add(next.target())) {
        path.push(new Visit(next.target(), metafile.input(next.target()).references().iterator()));
      }
    }
    return order;
  }

  /** For each root, what the roots before it have brought, whichever way a page gets there. */
  Map<String, Set<String>> alreadyThere(Map<String, List<String>> brought) {
    Map<String, Set<String>> there = new HashMap<>();
    for (String entry : entries) {
      there.put(entry, new HashSet<>());
    }
    for (Deque<String> changed = new ArrayDeque<>(entries); !changed.isEmpty(); ) {
      String root = changed.remove();
      Set<String> after = new HashSet<>(requireNonNull(there.get(root)));
      after.addAll(requireNonNull(brought.get(root)));
      for (String lazy : requireNonNull(lazyImports.get(root))) {
        Set<String> known = there.get(lazy);
        if (known == null) {
          there.put(lazy, new HashSet<>(after));
        }
        if (known == null || known.retainAll(after)) {
          changed.add(lazy);
        }
      }
    }
    return there;
  }
}
