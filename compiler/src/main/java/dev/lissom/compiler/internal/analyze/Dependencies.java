package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Leads from a name to those that its values mention: all that calling it may touch. */
final class Dependencies {
  private final Map<Binding, List<Node>> assignedValues = new HashMap<>();

  Dependencies(List<Resolution.Write> writes) {
    for (Resolution.Write write : writes) {
      for (Binding binding : Patterns.bindings(write.target())) {
        if (write.value() != null) {
          assignedValues.computeIfAbsent(binding, unused -> new ArrayList<>()).add(write.value());
        }
      }
    }
  }

  /** Adds the names that some code mentions, inside its functions too. */
  static void addMentions(Node code, Collection<Binding> found) {
    new Walker() {
      @Override
      public void visit(Node node) {
        if (!(node instanceof Identifier name)) {
          visitChildren(node);
        } else if (name.binding != null) {
          found.add(name.binding);
        }
      }
    }.visit(code);
  }

  /** The names that these are or lead to and that were not yet seen, which they then are. */
  List<Binding> reachAnew(List<Binding> starts, Set<Binding> seen) {
    List<Binding> reached = new ArrayList<>();
    addUnseen(starts, seen, reached);
    for (int i = 0; i < reached.size(); i++) {
      addUnseen(of(reached.get(i)), seen, reached);
    }
    return reached;
  }

  /** For these names and all that they lead to, the last step that blocks any name in reach. */
  Map<Binding, Blocker> lastSteps(List<Binding> starts) {
    Map<Binding, List<Binding>> users = new HashMap<>();
    List<Binding> blocked = new ArrayList<>();
    for (Binding binding : reachAnew(starts, new HashSet<>())) {
      for (Binding used : of(binding)) {
        users.computeIfAbsent(used, unused -> new ArrayList<>()).add(binding);
      }
      if (binding.blocker != null) {
        blocked.add(binding);
      }
    }
    blocked.sort((a, b) -> requireNonNull(b.blocker).index - requireNonNull(a.blocker).index);
    Map<Binding, Blocker> lastSteps = new HashMap<>();
    Deque<Binding> pending = new ArrayDeque<>();
    for (Binding source : blocked) {
      Blocker step = requireNonNull(source.blocker);
      pending.add(source);
      while (!pending.isEmpty()) {
        Binding binding = pending.remove();
        if (lastSteps.putIfAbsent(binding, step) == null) {
          pending.addAll(users.getOrDefault(binding, List.of()));
        }
      }
    }
    return lastSteps;
  }

  private List<Binding> of(Binding binding) {
    List<Binding> mentioned = new ArrayList<>();
    if (binding.declaration instanceof Declarator declarator && declarator.init != null) {
      addMentions(declarator.init, mentioned);
    } else if (binding.initial != null) {
      addMentions(binding.initial, mentioned);
    }
    for (Node value : assignedValues.getOrDefault(binding, List.of())) {
      addMentions(value, mentioned);
    }
    return mentioned;
  }

  private static void addUnseen(List<Binding> bindings, Set<Binding> seen, List<Binding> into) {
    for (Binding binding : bindings) {
      if (seen.add(binding)) {
        into.add(binding);
      }
    }
  }
}
