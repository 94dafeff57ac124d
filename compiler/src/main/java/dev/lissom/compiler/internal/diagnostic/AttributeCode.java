package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in attributes and directives that are well formed. */
public enum AttributeCode implements Code {
  ANIMATION_DUPLICATE(error("This element already has an animation", "Keep one `animate:`.")),
  ANIMATION_INVALID_PLACEMENT(
      error(
          "An animated element must be all that a keyed each block holds",
          "Move `animate:` to a single element around the content of the block.")),
  ANIMATION_MISSING_KEY(
      error(
          "Items cannot be seen to move in an each block with no key",
          "Add one, as in `{#each items as item (item.id)}`.")),
  ATTRIBUTE_CONTENTEDITABLE_DYNAMIC(
      error("`contenteditable` cannot change while `%1` is bound", "Give it a fixed value.")),
  ATTRIBUTE_CONTENTEDITABLE_MISSING(
      error("`bind:%1` needs an element that can be edited", "Add `contenteditable`.")),
  ATTRIBUTE_INVALID_EVENT_HANDLER(
      error("`%1` needs a function, not text", "Write `%1={handler}`.")),
  ATTRIBUTE_INVALID_MULTIPLE(
      error(
          "`multiple` cannot change while the select is bound",
          "Give it a fixed value, or choose between two selects with `{#if …}`.")),
  ATTRIBUTE_INVALID_NAME(
      error(
          "`%1` cannot be the name of an attribute",
          "Start it with a letter, and leave out brackets and operators.")),
  ATTRIBUTE_INVALID_SEQUENCE_EXPRESSION(
      error(
          "This comma would drop the value before it",
          "Write an array, or put the sequence in parentheses if it is meant.")),
  ATTRIBUTE_INVALID_TYPE(
      error("`bind:%1` needs to know the type of the input", "Give `type` a fixed value.")),
  ATTRIBUTE_UNQUOTED_SEQUENCE(
      error("This value has several parts but no quotes", "Put it in quotes.")),
  BIND_GROUP_INVALID_EXPRESSION(
      error("`bind:group` takes no getter and setter", "Bind a variable or a property.")),
  BIND_GROUP_INVALID_SNIPPET_PARAMETER(
      error(
          "The inputs of a group cannot be found through the snippet parameter `%1`",
          "Bind state that is declared outside the snippet.")),
  BIND_INVALID_EXPRESSION(
      error(
          "This cannot be assigned, so it cannot be bound",
          "Bind a variable, a property, or a pair `{get, set}`.")),
  BIND_INVALID_NAME(
      error(
          "`<%2>` has no binding `%1`",
          "Check its spelling, or use an attribute and an event handler.")),
  BIND_INVALID_PARENS(
      error("The getter and setter of `bind:%1` are in parentheses", "Remove them.")),
  BIND_INVALID_TARGET(error("`bind:%1` does not work on this element", "Use it on %2.")),
  BIND_INVALID_VALUE(
      error("`%1` is not declared, so it cannot be bound", "Declare it as state or as a prop.")),
  COMPONENT_INVALID_DIRECTIVE(
      error(
          "A component has no element that this directive could apply to",
          "Move it to an element, or pass a prop.")),
  EVENT_HANDLER_INVALID_COMPONENT_MODIFIER(
      error("The event of a component takes no modifier other than `once`", "Remove the others.")),
  EVENT_HANDLER_INVALID_MODIFIER(
      error(
          "There is no event modifier `%1`",
          "Use `preventDefault`, `stopPropagation`, `stopImmediatePropagation`, `capture`, `once`, `passive`, `nonpassive`, `self` or `trusted`.")),
  EVENT_HANDLER_INVALID_MODIFIER_COMBINATION(
      error("`passive` contradicts `%1`", "Remove one of them.")),
  STYLE_DIRECTIVE_INVALID_MODIFIER(
      error("`style:` takes no modifier other than one `important`", "Remove the others.")),
  TRANSITION_CONFLICT(
      error(
          "`%1:` overlaps the `%2:` of this element",
          "Use either `transition:`, or `in:` and `out:`.")),
  TRANSITION_DUPLICATE(error("This element already has `%1:`", "Keep one of them.")),
  TRANSITION_INVALID_MODIFIER(
      error("There is no transition modifier `%1`", "Use `local` or `global`.")),
  ATTRIBUTE_AVOID_IS(
      warning("Not every browser supports `is`", "Use a custom element with a tag of its own.")),
  ATTRIBUTE_GLOBAL_EVENT_REFERENCE(
      warning(
          "`%1` is not declared here, so this reads `globalThis.%1`",
          "Declare the handler, or take it as a prop.")),
  ATTRIBUTE_ILLEGAL_COLON(
      warning(
          "`%1` looks like a directive, but is a plain attribute",
          "Check the word before the colon, or name it without one.")),
  ATTRIBUTE_INVALID_PROPERTY_NAME(warning("HTML has no attribute `%1`", "Write `%2`.")),
  ATTRIBUTE_QUOTED(
      warning(
          "A later Svelte will turn a quoted value of a component or custom element into a string",
          "Remove the quotes.")),
  BIND_INVALID_EACH_REST(
      warning(
          "`%1` is a copy made by `...`, so binding it leaves the item unchanged",
          "Bind a property of the item itself."));

  private final Wording wording;

  AttributeCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
