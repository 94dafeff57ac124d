package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Blocker;
import java.util.LinkedHashSet;
import java.util.Set;

/** What evaluating some code in the markup involves. */
public class Traits {
  /** Whether it reads something that may change. */
  public boolean hasState;

  /** Whether it calls something that may be costly or read state. */
  public boolean hasCall;

  public boolean hasAwait;
  public boolean hasMember;
  public boolean hasAssignment;

  private Set<Binding> dependencies = Set.of();
  private Set<Binding> references = Set.of();

  /** The names that it reads as it is evaluated. */
  public final Set<Binding> dependencies() {
    return dependencies;
  }

  /** The dependencies, and the outer names that its functions use. */
  public final Set<Binding> references() {
    return references;
  }

  public final void addDependency(Binding binding) {
    dependencies = with(dependencies, binding);
    addReference(binding);
  }

  public final void addReference(Binding binding) {
    references = with(references, binding);
  }

  /** What must resolve before it can be evaluated. */
  public final Set<Blocker> blockers() {
    Set<Blocker> blockers = Set.of();
    for (Binding binding : references) {
      if (binding.blocker != null) {
        blockers = with(blockers, binding.blocker);
      }
    }
    return blockers;
  }

  public final boolean isAsync() {
    return hasAwait || !blockers().isEmpty();
  }

  /** Adds all that holds of other code. */
  public final void include(Traits other) {
    hasState |= other.hasState;
    hasCall |= other.hasCall;
    hasAwait |= other.hasAwait;
    hasMember |= other.hasMember;
    hasAssignment |= other.hasAssignment;
    for (Binding binding : other.dependencies) {
      dependencies = with(dependencies, binding);
    }
    for (Binding binding : other.references) {
      addReference(binding);
    }
  }

  /** Most of these sets hold one element or none, so they start out immutable and small. */
  private static <T> Set<T> with(Set<T> set, T element) {
    if (set.isEmpty()) {
      return Set.of(element);
    }
    if (set.contains(element)) {
      return set;
    }
    Set<T> grown = set.size() == 1 ? new LinkedHashSet<>(set) : set;
    grown.add(element);
    return grown;
  }
}
