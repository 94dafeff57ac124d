package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.fold.Value;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared name, with what the analysis learns about it. */
public final class Binding {
  public final String name;
  public final Scope scope;

  /** The identifier that declares the name. */
  public final Identifier node;

  public final DeclarationKind declarationKind;

  /**
   * What holds that identifier: a {@code Declarator}, {@code FunctionNode}, {@code ClassNode} or
   * {@code Import}, or the block, tag or directive of the markup.
   */
  public final Span declaration;

  public BindingKind kind = BindingKind.NORMAL;

  /**
   * The initialiser of the declarator or const tag, whole even where that destructures; the
   * function of a function declaration; the default of a prop, without any {@code $bindable} around
   * it.
   */
  public @Nullable Expression initial;

  /** What {@link #initial} evaluates to, once the evaluator has needed it. */
  public @Nullable Value value;

  /** Whether the name takes only a part of {@link #initial}. */
  public boolean destructured;

  /** Whether the name is the index of an each block, keyed or not. */
  public boolean eachIndex;

  /** Whether the name is assigned, updated or bound. */
  public boolean reassigned;

  /** Whether a member of the value is assigned, updated or bound. */
  public boolean mutated;

  /** Whether the name stands under a rest element of the pattern of an each block. */
  public boolean insideRest;

  /** The name by which the parent knows this prop, where the analysis found one. */
  public @Nullable String propAlias;

  /** For a subscription that ends with a block, the variable there that holds the store. */
  public @Nullable Binding store;

  /** What must resolve before the name can be read, where it is initialised after an await. */
  public @Nullable Blocker blocker;

  /** What the {@code $:} statement that declares this name reads. */
  public List<Binding> computedFrom = List.of();

  /** In legacy mode, what the selects that are bound to this name are made from. */
  public Set<Binding> chosenFrom = Set.of();

  /** Every use of the name, in the order module script, instance script, markup. */
  public final List<Reference> references = new ArrayList<>(4);

  Binding(Scope scope, Identifier node, DeclarationKind declarationKind, Span declaration) {
    this.name = node.name;
    this.scope = scope;
    this.node = node;
    this.declarationKind = declarationKind;
    this.declaration = declaration;
  }

  public boolean isUpdated() {
    return reassigned || mutated;
  }

  /** Whether the name always holds the function that it was declared with. */
  public boolean isFunction() {
    return initial instanceof FunctionNode && !isUpdated();
  }

  /** For a {@code $name}, the variable that holds its store; absent for a global. */
  public @Nullable Binding holder() {
    return store != null ? store : scope.find(name.substring(1));
  }

  public String propName() {
    return propAlias == null ? name : propAlias;
  }
}
