package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in what names are declared as, and refer to. */
public enum NameCode implements Code {
  CONST_TAG_CYCLE(
      error("These constants depend on each other: %1", "Compute one of them without the others.")),
  DECLARATION_DUPLICATE(
      error("`%1` is already declared here", "Rename or remove one of the declarations.")),
  DOLLAR_BINDING_INVALID(
      error("The name `$` is reserved for Svelte's runtime", "Choose another name.")),
  DOLLAR_PREFIX_INVALID(
      error(
          "A name that starts with `$` is reserved for runes and store subscriptions",
          "Declare it without the `$`.")),
  GLOBAL_REFERENCE_INVALID(
      error(
          "`%1` is neither a rune nor a subscription to a declared store",
          "Declare the store, or write `globalThis.%1` if you mean a global.")),
  REACTIVE_DECLARATION_CYCLE(
      error(
          "These reactive statements depend on each other: %1",
          "Compute one of the values without the others, or assign it in a function.")),
  STORE_INVALID_SCOPED_SUBSCRIPTION(
      error(
          "Only a store that is declared at the top of the component can be read with `$`",
          "Declare the store at the top level, or pass it to a component of its own.")),
  STORE_INVALID_SUBSCRIPTION(
      error(
          "The module script has no instance that could subscribe to a store",
          "Move this to the instance script, or read the store with `get` from 'svelte/store'.")),
  STORE_INVALID_SUBSCRIPTION_MODULE(
      error(
          "Only a `.svelte` file can subscribe to a store with `$`",
          "Use `get` or `fromStore` from 'svelte/store'.")),
  STORE_RUNE_CONFLICT(
      warning(
          "`$%1` is not the rune here: it subscribes to the variable `%1`",
          "Rename `%1` if you mean the rune."));

  private final Wording wording;

  NameCode(Wording wording) {
    this.wording = wording;
  }

  /** The error for declaring a name that starts with a dollar. */
  public static NameCode reservedDollar(String name) {
    return name.length() == 1 ? DOLLAR_BINDING_INVALID : DOLLAR_PREFIX_INVALID;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
