package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in the use of the runes that Lissom adds to Svelte's. */
public enum RuneExtensionCode implements Code {
  ASYNC_RUNE_INVALID_FUNCTION(
      error("`%1` takes an async function", "Write `%1(async () => { … })`.")),
  DERIVED_ASYNC_DISABLED(
      error(
          "`$derived.async` needs asynchronous mode",
          "Turn on the option `experimental.async`, or assign state in `$effect.async(…)`.")),
  DERIVED_ASYNC_INVALID_PLACEMENT(
      error(
          "`%1` cannot wait for its value here",
          "Declare it at the top of the instance script, as in `let user = $derived.async(async () => { … })`.")),
  DERIVED_INVALID_OPTIONS(
      error(
          "The one option of `%1` is `equal`, a function",
          "Write `%1(…, { equal: (previous, next) => … })`.")),
  PROP_DUPLICATE(
      error(
          "The prop `%1` is declared a second time",
          "Remove one declaration, or give it another prop with `.as('name')`.")),
  PROP_DUPLICATE_REST(
      error(
          "The rest of the props is declared a second time",
          "Keep one of `$prop.rest()`, `let { ...rest } = $props()` and `let props = $props()`.")),
  PROP_INVALID_ALIAS(
      error(
          "`.as(…)` takes the name of one prop, as a string that does not start with `$$`",
          "Write it once, as in `let className = $prop().as('class')`.")),
  PROP_INVALID_NAME(
      error(
          "`%1` is not a rune",
          "Use `$prop(…)`, `$prop.bindable(…)` or `$prop.rest()`; `.as('name')` may follow the first two.")),
  PROP_INVALID_PATTERN(
      error(
          "`%1` initialises one variable, and cannot be destructured",
          "Write `let name = %1()`, and take it apart with `let { … } = $derived(name)`.")),
  PROP_INVALID_PLACEMENT(
      error(
          "`%1` cannot stand here",
          "Write `let name = %1()` at the top level of a component's instance script.")),
  RUNE_EXTENSION_INVALID_ARGUMENTS(error("`%1` cannot take these arguments", "Write `%2`.")),
  RUNE_EXTENSION_INVALID_PLACEMENT(error("`%1` cannot stand here", "%2.")),
  RUNE_EXTENSION_MISSING_PARENTHESES(error("`%1` is a rune, and must be called", "Write `%2`.")),
  ASYNC_RUNE_NOT_INLINE(
      warning(
          "`%1` tracks and cancels this function only up to its first `await`",
          "Write its body in place, with no name: `%1(async () => { … })`."));

  private final Wording wording;

  RuneExtensionCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
