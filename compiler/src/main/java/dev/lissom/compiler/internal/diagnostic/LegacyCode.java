package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in the syntax of Svelte 4, and in mixing it with that of Svelte 5. */
public enum LegacyCode implements Code {
  DECLARATION_TAG_NO_LEGACY_MODE(
      error(
          "A declaration tag cannot be used in a legacy component",
          "Use `{@const …}`, or move the component to runes.")),
  LEGACY_AWAIT_INVALID(
      error(
          "A legacy component can await only inside an async function",
          "Use `{#await …}`, or move the component to runes.")),
  LEGACY_EXPORT_INVALID(
      error("`export let` declares no prop in runes mode", "Write `let { … } = $props()`.")),
  LEGACY_PROPS_INVALID(
      error("`$$props` does not exist in runes mode", "Write `let props = $props()`.")),
  LEGACY_REACTIVE_STATEMENT_INVALID(
      error(
          "`$:` is not reactive in runes mode",
          "Use `$derived` for a value, and `$effect` for a side effect.")),
  LEGACY_REST_PROPS_INVALID(
      error(
          "`$$restProps` does not exist in runes mode", "Write `let { …, ...rest } = $props()`.")),
  LET_DIRECTIVE_INVALID_PLACEMENT(
      error(
          "`<%1>` has no slot that `let:` could take a value from",
          "Move it to a component, or to an element that fills a slot.")),
  LET_DIRECTIVE_SNIPPET_CONFLICT(
      error(
          "`let:` gives nothing to a `children` snippet",
          "Take the value as a parameter of the snippet.")),
  MIXED_EVENT_HANDLER_SYNTAXES(
      error(
          "This component has both `on:%1` and handlers in the new style",
          "Write `on%1={…}`, and likewise for every other `on:` of an element.")),
  RUNES_MODE_INVALID_IMPORT(
      error("`%1` does not work in runes mode", "Use `$effect.pre` or `$effect`.")),
  SLOT_ATTRIBUTE_DUPLICATE(
      error(
          "The slot `%1` of `<%2>` is already filled",
          "Wrap all its content in one `<svelte:fragment slot=\"%1\">`.")),
  SLOT_ATTRIBUTE_INVALID(
      error(
          "The name of the slot to fill must be fixed text", "Write it as in `slot=\"header\"`.")),
  SLOT_ATTRIBUTE_INVALID_PLACEMENT(
      error(
          "There is no slot for this element to fill",
          "Make it a direct child of a component, or put it inside a custom element.")),
  SLOT_DEFAULT_DUPLICATE(
      error(
          "This belongs to the default slot, which `slot=\"default\"` already fills",
          "Move it into that element.")),
  SLOT_ELEMENT_INVALID_ATTRIBUTE(
      error(
          "`<slot>` takes no directive other than `let:`",
          "Move it to an element around the slot.")),
  SLOT_ELEMENT_INVALID_NAME(
      error("The name of a slot must be fixed text", "Write it as in `name=\"header\"`.")),
  SLOT_ELEMENT_INVALID_NAME_DEFAULT(
      error("The name `default` is reserved for the slot that has none", "Remove the attribute.")),
  SLOT_SNIPPET_CONFLICT(
      error(
          "This component uses both slots and `{@render …}`",
          "Replace each `<slot>` and `$$slots` with a snippet prop.")),
  SVELTE_FRAGMENT_INVALID_ATTRIBUTE(
      error(
          "`<svelte:fragment>` makes no element that this could apply to",
          "Keep only `slot` and `let:`.")),
  SVELTE_FRAGMENT_INVALID_PLACEMENT(
      error(
          "`<svelte:fragment>` has no slot to fill here",
          "Make it a direct child of a component.")),
  EXPORT_LET_UNUSED(
      warning(
          "The prop `%1` is never used",
          "Remove it, or write `export const %1` if it is only for the parent to read.")),
  LEGACY_COMPONENT_CREATION(
      warning("A component is no longer a class", "Call `mount` or `hydrate` from 'svelte'.")),
  REACTIVE_DECLARATION_INVALID_PLACEMENT(
      warning(
          "`$:` is only a label here, and nothing runs again",
          "Move it to the top level of the instance script.")),
  REACTIVE_DECLARATION_MODULE_SCRIPT_DEPENDENCY(
      warning(
          "This statement will not run again when `%1` of the module script changes",
          "Keep the value in a store, or in the instance script."));

  private final Wording wording;

  LegacyCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
