package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in blocks, tags and elements that are well formed. */
public enum MarkupCode implements Code {
  BLOCK_INVALID_AWAIT(
      error(
          "The pattern of a block cannot await",
          "Await in the block's expression, or in a declaration inside the block.")),
  BLOCK_UNEXPECTED_CHARACTER(error("There is space between `{` and `%1`", "Remove it.")),
  CONST_TAG_INVALID_PLACEMENT(
      error(
          "`{@const …}` cannot stand here",
          "Make it a direct child of a block, a component, `<svelte:fragment>` or `<svelte:boundary>`.")),
  CONST_TAG_INVALID_REFERENCE(
      error(
          "`%1` belongs to the content of `<%2>`, which this snippet is rendered apart from",
          "Declare it outside the tag, or inside the snippet.")),
  EACH_KEY_WITHOUT_AS(
      error(
          "This each block has a key but no item", "Name the item with `as`, or remove the key.")),
  ILLEGAL_ELEMENT_ATTRIBUTE(
      error("`<%1>` takes no spread, and no attribute other than an event handler", "Remove it.")),
  NODE_INVALID_PLACEMENT(
      error(
          "HTML does not allow %1 inside `<%2>`, and a browser would move it",
          "Change one of them, or add the element that belongs between them.")),
  RENDER_TAG_INVALID_SPREAD_ARGUMENT(
      error(
          "The arguments of a snippet cannot be spread",
          "Write each of them out, or pass the array itself.")),
  SNIPPET_CONFLICT(
      error(
          "This component is given both a `children` snippet and other content",
          "Move the content into the snippet.")),
  SNIPPET_INVALID_REST_PARAMETER(error("A snippet cannot have a rest parameter", "Take an array.")),
  SNIPPET_SHADOWING_PROP(
      error("`%1` is passed both as a prop and as a snippet", "Rename or remove one of them.")),
  SVELTE_BODY_ILLEGAL_ATTRIBUTE(
      error(
          "`<svelte:body>` takes no spread, and no attribute other than an event handler",
          "Remove it, or set it from an attachment.")),
  SVELTE_BOUNDARY_INVALID_ATTRIBUTE(
      error(
          "`<svelte:boundary>` does not take this",
          "Keep only `onerror`, `failed` and `pending`.")),
  SVELTE_BOUNDARY_INVALID_ATTRIBUTE_VALUE(
      error("`%1` needs a function or a snippet", "Write `%1={…}`.")),
  SVELTE_HEAD_ILLEGAL_ATTRIBUTE(
      error("`<svelte:head>` takes no attributes or directives", "Remove it.")),
  SVELTE_OPTIONS_CUSTOMRENDERER_DISABLED(
      error("Lissom does not compile for custom renderers", "Remove the `customRenderer` option.")),
  SVELTE_SELF_INVALID_PLACEMENT(
      error(
          "Nothing would stop this component from rendering itself for ever",
          "Put `<svelte:self>` inside an if block, an each block, a snippet or a component.")),
  TEXTAREA_INVALID_CONTENT(
      error("This `<textarea>` has both a `value` and content", "Keep one of them.")),
  TITLE_ILLEGAL_ATTRIBUTE(
      error("The `<title>` of the page takes no attributes or directives", "Remove it.")),
  TITLE_INVALID_CONTENT(
      error(
          "The `<title>` of the page holds only text and `{…}`",
          "Compute the title in an expression, or put the block around `<title>`.")),
  BLOCK_EMPTY(warning("This block holds nothing but whitespace", "Fill it, or remove it.")),
  COMPONENT_NAME_LOWERCASE(
      warning(
          "`<%1>` is an HTML element, and not the imported `%1`",
          "Import the component under a name that starts with a capital.")),
  ELEMENT_INVALID_SELF_CLOSING_TAG(
      warning("In HTML, `<%1 />` does not close the element", "Write `<%1></%1>`.")),
  NODE_INVALID_PLACEMENT_SSR(
      warning(
          "HTML does not allow %1 inside `<%2>`, so hydration will fail if the server renders this",
          "Change one of them, or add the element that belongs between them.")),
  OPTIONS_MISSING_CUSTOM_ELEMENT(
      warning(
          "This names a custom element, but the compile option `customElement` is off",
          "Turn that option on."));

  private final Wording wording;

  MarkupCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
