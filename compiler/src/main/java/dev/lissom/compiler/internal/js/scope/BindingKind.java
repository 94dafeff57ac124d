package dev.lissom.compiler.internal.js.scope;

/** What a name holds, which decides how generated code reads and writes it. */
public enum BindingKind {
  /** An ordinary variable. */
  NORMAL,
  /** {@code $state}, or in legacy mode a top-level variable whose changes are observed. */
  STATE,
  RAW_STATE,
  DERIVED,
  PROP,
  /** A {@code $bindable} prop, or any prop of a legacy component. */
  BINDABLE_PROP,
  /** The rest of the props, or all of them. */
  REST_PROP,
  /** The item of an each block or a part of it. */
  EACH_ITEM,
  /** The index of an each block that is not keyed, which never changes. */
  STATIC,
  /** A keyed index, an awaited value or error, a {@code let:} or a const tag. */
  TEMPLATE,
  SNIPPET_PARAMETER,
  /** {@code $name}, which reads the store in {@code name}. */
  STORE,
  /** A name that a {@code $:} statement declares by assigning it. */
  LEGACY_REACTIVE;

  public boolean isState() {
    return this == STATE || this == RAW_STATE;
  }

  /** Whether this is one named prop. */
  public boolean isProp() {
    return this == PROP || this == BINDABLE_PROP;
  }

  /** Whether this is one prop, or an object of them. */
  public boolean isFromParent() {
    return isProp() || this == REST_PROP;
  }
}
