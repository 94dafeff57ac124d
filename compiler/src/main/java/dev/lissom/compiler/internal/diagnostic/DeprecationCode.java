package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.advisory;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** What still works, and has a newer spelling. */
public enum DeprecationCode implements Code {
  ACTION_DEPRECATED(
      advisory(
          "`use:` is deprecated",
          "Write `{@attach …}`; `fromAction` from 'svelte/attachments' adapts an action.")),
  AWAIT_BLOCK_DEPRECATED(
      advisory(
          "`{#await}` is deprecated in asynchronous mode",
          "Write `await` in the expression, inside a `<svelte:boundary>` with a `pending` snippet.")),
  CLASS_DIRECTIVE_DEPRECATED(
      advisory(
          "`class:` is deprecated",
          "Give `class` an object or an array, as in `class={['tab', { active }]}`.")),
  CONST_TAG_DEPRECATED(
      advisory("`{@const}` is deprecated in runes mode", "Write `{const name = $derived(…)}`.")),
  DEBUG_TAG_DEPRECATED(
      advisory("`{@debug}` is deprecated", "In runes mode, write `{$inspect(…)}`.")),
  EVENT_DIRECTIVE_DEPRECATED(
      warning(
          "`on:%1` is deprecated",
          "Write `on%1={…}`; a component takes that as a prop, and calls it.")),
  LEGACY_MODE_DEPRECATED(
      advisory(
          "Legacy mode is deprecated, and %1 keeps this component in it",
          "To move it to runes, %2.")),
  LET_DIRECTIVE_DEPRECATED(
      advisory("`let:` is deprecated", "Pass a snippet, and take the value as its parameter.")),
  OPTIONS_DEPRECATED_ACCESSORS(
      warning(
          "The option `accessors` is deprecated, and does nothing in runes mode",
          "Remove it, and export from each component what its users need.")),
  OPTIONS_DEPRECATED_COMPONENT_API(
      advisory(
          "The option `compatibility.componentApi` is deprecated",
          "Remove it, and create components with `mount`, `hydrate` or `render`.")),
  OPTIONS_DEPRECATED_IMMUTABLE(
      warning(
          "The option `immutable` is deprecated, and does nothing in runes mode",
          "Remove it, and use `$state.raw` for values that are only ever replaced.")),
  SCRIPT_CONTEXT_DEPRECATED(
      warning("`context=\"module\"` is deprecated", "Write `<script module>`.")),
  SLOT_ATTRIBUTE_DEPRECATED(
      advisory(
          "Filling a component's slot with `slot` is deprecated",
          "Wrap the content in `{#snippet name()}`.")),
  SLOT_ELEMENT_DEPRECATED(
      warning("`<slot>` is deprecated", "Take a snippet as a prop, and use `{@render …}`.")),
  SLOTS_DEPRECATED(
      advisory("`$$slots` is deprecated", "Take a snippet as a prop, and test that prop.")),
  SVELTE_COMPONENT_DEPRECATED(
      warning(
          "`<svelte:component>` is deprecated",
          "In runes mode, use the variable as a tag, as in `<Chosen />`.")),
  SVELTE_FRAGMENT_DEPRECATED(
      advisory("`<svelte:fragment>` is deprecated", "Put its content in `{#snippet name()}`.")),
  SVELTE_SELF_DEPRECATED(
      warning(
          "`<svelte:self>` is deprecated",
          "Import the component in its own file, and use it by name."));

  private final Wording wording;

  DeprecationCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
