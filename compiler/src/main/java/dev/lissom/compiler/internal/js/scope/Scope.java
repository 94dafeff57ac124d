package dev.lissom.compiler.internal.js.scope;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that a script, function, block or fragment declares. */
public final class Scope {
  public final @Nullable Scope parent;

  /**
   * How many functions deep this is once compiled: 0 in the module script, 1 in the instance
   * script, and one more for each function and each fragment of the markup that is rendered by a
   * function.
   */
  public final int functionDepth;

  /** Whether a {@code var} passes through to the parent. */
  private final boolean porous;

  private @Nullable Map<String, Binding> bindings;

  /** The scope of a module. */
  public Scope() {
    parent = null;
    functionDepth = 0;
    porous = false;
  }

  private Scope(Scope parent, boolean porous, int functionDepth) {
    this.parent = parent;
    this.porous = porous;
    this.functionDepth = functionDepth;
  }

  public Scope newBlock() {
    return new Scope(this, true, functionDepth);
  }

  public Scope newFunction() {
    return new Scope(this, false, functionDepth + 1);
  }

  /** As {@link #newFunction} on a scope that declares nothing, which lookups then need not pass. */
  public Scope newSuccessor() {
    return new Scope(requireNonNull(parent), false, functionDepth + 1);
  }

  /** The body of a function, whose names the defaults of its parameters cannot see. */
  public Scope newBody() {
    return new Scope(this, false, functionDepth);
  }

  /** The scope that a {@code var} written here belongs to. */
  public Scope varScope() {
    return porous && parent != null ? parent.varScope() : this;
  }

  /** Declares the identifier here, in place of any earlier binding of its name. */
  public Binding declare(Identifier node, DeclarationKind kind, Span declaration) {
    Binding binding = new Binding(this, node, kind, declaration);
    if (bindings == null) {
      bindings = new LinkedHashMap<>();
    }
    bindings.put(node.name, binding);
    node.binding = binding;
    return binding;
  }

  /** The binding of this very scope. */
  public @Nullable Binding own(String name) {
    return bindings == null ? null : bindings.get(name);
  }

  /** The binding that the name has here. */
  public @Nullable Binding find(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding binding = scope.own(name);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /** This scope's own bindings, in the order of their declarations. */
  public Collection<Binding> bindings() {
    return bindings == null ? List.of() : bindings.values();
  }

  /** Whether this is the other scope or lies inside it. */
  public boolean isWithin(Scope other) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      if (scope == other) {
        return true;
      }
    }
    return false;
  }
}
