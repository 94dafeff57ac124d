package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** What the parser of the markup finds. */
public enum SyntaxCode implements Code {
  EXPECTED_TOKEN(error("`%1` is missing here", "Add it, or remove what stands in its place.")),
  EXPECTED_WHITESPACE(error("A space is missing here", "Put one after the keyword.")),
  EXPECTED_IDENTIFIER(error("A name is missing here", "Write a JavaScript identifier.")),
  EXPECTED_PATTERN(
      error(
          "A name or a destructuring pattern is missing here",
          "Write one, such as `item`, `{ id }` or `[key, value]`.")),
  UNEXPECTED_EOF(
      error("The file ends too early", "Close the tag, quote or bracket that is still open.")),
  UNEXPECTED_RESERVED_WORD(
      error("JavaScript reserves `%1`, so it cannot name a variable", "Choose another name.")),

  // Elements.
  TAG_INVALID_NAME(
      error(
          "`<%1` does not begin an element or a component",
          "Use a name such as `div`, `my-element`, `Button` or `ui.Button`. For a plain `<` in"
              + " text, write `&lt;`.")),
  ELEMENT_UNCLOSED(error("`<%1>` is never closed", "Add `</%1>`.")),
  ELEMENT_INVALID_CLOSING_TAG(
      error(
          "`</%1>` has no open element to close here",
          "Remove it, or first close the blocks and components that were opened after `<%1>`.")),
  ELEMENT_INVALID_CLOSING_TAG_AUTOCLOSED(
      error(
          "`</%1>` comes too late: HTML already ended that element at `<%2>`",
          "Move `<%2>` out of `<%1>`, or use an element that may hold it.")),
  ELEMENT_IMPLICITLY_CLOSED(
      warning("`<%1>` has no closing tag, so it ends at `%2`", "Add `</%1>` where it should end.")),
  VOID_ELEMENT_INVALID_CONTENT(
      error("`<%1>` can have neither content nor a closing tag", "Remove `</%1>`.")),

  // Special elements.
  SVELTE_META_INVALID_TAG(
      error(
          "There is no `<%1>`",
          "After `svelte:` write body, boundary, component, document, element, fragment, head,"
              + " options, self or window.")),
  SVELTE_META_DUPLICATE(error("This is the second `<%1>`", "Merge it into the first.")),
  SVELTE_META_INVALID_PLACEMENT(
      error("`<%1>` is inside an element or a block", "Move it to the top level of the file.")),
  SVELTE_META_INVALID_CONTENT(
      error("`<%1>` cannot have content", "Move the content out, and write `<%1 />`.")),
  SVELTE_COMPONENT_MISSING_THIS(
      error("`<svelte:component>` does not say what to render", "Add `this={Component}`.")),
  SVELTE_COMPONENT_INVALID_THIS(
      error(
          "The `this` of `<svelte:component>` is not an expression", "Write `this={Component}`.")),
  SVELTE_ELEMENT_MISSING_THIS(
      error("`<svelte:element>` does not say which element it is", "Give it `this={tag}`.")),
  SVELTE_ELEMENT_INVALID_THIS(
      warning(
          "The `this` of `<svelte:element>` is text, and only its first part counts",
          "Write one expression, such as `this={'div'}` or `this={'h' + level}`.")),

  // Attributes.
  ATTRIBUTE_DUPLICATE(error("`%1` is set twice on this tag", "Keep one of the two.")),
  ATTRIBUTE_EMPTY_SHORTHAND(
      error(
          "These braces do not begin with a name",
          "Write `{name}`, `{...spread}`, `{@attach fn}` or `name={value}`.")),
  EXPECTED_ATTRIBUTE_VALUE(error("No value follows `=`", "Add one, or remove the `=`.")),
  DIRECTIVE_MISSING_NAME(error("`%1` has no name after its colon", "Add the name.")),
  DIRECTIVE_INVALID_VALUE(
      error("`%1` needs one expression as its value", "After the name write `={expression}`.")),

  // Blocks.
  EXPECTED_BLOCK_TYPE(
      error("This is not a kind of block", "After `{#` write if, each, await, key or snippet.")),
  BLOCK_UNCLOSED(error("This is never closed", "Add `%1`.")),
  BLOCK_UNEXPECTED_CLOSE(
      error(
          "There is no block to close here",
          "Remove this tag, or first close the elements that were opened inside the block.")),
  BLOCK_INVALID_CONTINUATION_PLACEMENT(
      error(
          "This branch is not directly inside `{#if}`, `{#each}` or `{#await}`",
          "Move it into its block, or first close the elements and blocks before it.")),
  BLOCK_DUPLICATE_CLAUSE(
      error("This block already has its `{:%1}` branch", "Merge the two, or remove one.")),
  BLOCK_INVALID_ELSEIF(error("`elseif` is not a keyword", "Write `else if`.")),
  BLOCK_INVALID_PLACEMENT(
      error("A block cannot stand in %1", "Use an expression, such as `{test ? a : b}`.")),

  // Tags.
  EXPECTED_TAG(
      error(
          "This is not a kind of tag",
          "After `{@` write html, render, const or debug. `{@attach}` goes among the attributes.")),
  TAG_INVALID_PLACEMENT(
      error("A tag that begins with `{@` cannot stand in %1", "Use a plain `{expression}`.")),
  CONST_TAG_INVALID_EXPRESSION(
      error("`{@const}` takes one declaration", "Give each declaration a tag of its own.")),
  DEBUG_TAG_INVALID_ARGUMENTS(
      error("`{@debug}` takes only names", "Name a variable, such as `user` for `user.name`.")),
  DECLARATION_TAG_INVALID_TYPE(
      error(
          "The markup cannot hold this kind of declaration",
          "Use `{let …}` or `{const …}`, or move it into the script.")),
  RENDER_TAG_INVALID_EXPRESSION(
      error("`{@render}` needs a call", "Write `{@render name()}` or `{@render name?.()}`.")),

  // Scripts and styles.
  SCRIPT_DUPLICATE(
      error(
          "This is the second script of its kind",
          "Merge the two: a component has one `<script>` and one `<script module>`.")),
  SCRIPT_INVALID_ATTRIBUTE_VALUE(error("`module` takes no value", "Write `<script module>`.")),
  SCRIPT_INVALID_CONTEXT(
      error(
          "The only `context` of a script is `module`", "Write `<script module>`, or remove it.")),
  SCRIPT_RESERVED_ATTRIBUTE(error("`%1` is reserved on a component's script", "Remove it.")),
  SCRIPT_UNKNOWN_ATTRIBUTE(
      warning(
          "`%1` means nothing on a component's script",
          "Remove it, or have the preprocessor that reads it remove it. The known attributes are"
              + " `lang`, `module` and `generics`.")),
  STYLE_DUPLICATE(error("This is the second top-level `<style>`", "Merge it into the first.")),

  // <svelte:options>.
  SVELTE_OPTIONS_INVALID_ATTRIBUTE(
      error(
          "`<svelte:options>` takes no directives, spreads or attachments",
          "Write each option as a plain attribute.")),
  SVELTE_OPTIONS_UNKNOWN_ATTRIBUTE(
      error(
          "`<svelte:options>` has no option `%1`",
          "Use runes, namespace, css, customElement, preserveWhitespace, immutable or accessors.")),
  SVELTE_OPTIONS_INVALID_ATTRIBUTE_VALUE(error("`%1` cannot have this value", "Use %2.")),
  SVELTE_OPTIONS_DEPRECATED_TAG(
      error("The option `tag` is gone", "Write `customElement=\"my-element\"`.")),
  SVELTE_OPTIONS_INVALID_CUSTOMELEMENT(
      error(
          "`customElement` is neither a tag name nor an object literal with plain keys",
          "Write `customElement=\"my-element\"` or `customElement={{ tag, shadow, props, extend }}`"
              + " with literal values.")),
  SVELTE_OPTIONS_INVALID_CUSTOMELEMENT_PROPS(
      error(
          "The `props` of `customElement` are not literals of the right shape",
          "Write `props: { name: { attribute: 'name', reflect: true, type: 'String' } }`. The types"
              + " are String, Number, Boolean, Array and Object.")),
  SVELTE_OPTIONS_INVALID_CUSTOMELEMENT_SHADOW(
      error(
          "The `shadow` of `customElement` cannot have this value",
          "Use 'open', 'none', or an object literal for `attachShadow`.")),
  SVELTE_OPTIONS_INVALID_TAGNAME(
      error(
          "The tag in `<svelte:options customElement>` is not the name of a custom element",
          "Use a string in lower case that has a hyphen, such as \"my-element\".")),
  SVELTE_OPTIONS_RESERVED_TAGNAME(
      error(
          "HTML reserves `%1`, so it cannot name a custom element",
          "Choose another tag in `<svelte:options customElement>`."));

  private final Wording wording;

  SyntaxCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
