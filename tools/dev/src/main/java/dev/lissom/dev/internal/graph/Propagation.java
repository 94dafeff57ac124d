package dev.lissom.dev.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.modules.Transformed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Follows changes up through the importers, to the modules that accept them. */
final class Propagation {
  record Boundary(Node accepted, Node acceptor) {}

  /** The changed modules, and those on the way from them to a boundary. */
  final Set<Node> stale = new LinkedHashSet<>();

  final List<Boundary> boundaries = new ArrayList<>();

  /** Whether a change got as far as a script of the page itself. */
  boolean isUnbounded;

  Propagation(Collection<Node> changed, Set<Node> entries) {
    Deque<Node> rising = new ArrayDeque<>(changed);
    while (!rising.isEmpty()) {
      Node node = rising.remove();
      // No page has a module that is new.
      if (node.running == null || !stale.add(node)) {
        continue;
      }
      if (node.running.acceptsItself() && requireNonNull(node.script).acceptsItself()) {
        boundaries.add(new Boundary(node, node));
        continue;
      }
      isUnbounded |= entries.contains(node);
      for (Node importer : node.importers) {
        Transformed running = importer.running;
        if (running != null && running.acceptedImports().containsValue(node.id())) {
          boundaries.add(new Boundary(node, importer));
        } else {
          rising.add(importer);
        }
      }
    }
  }
}
