package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Faults in a component's style. */
public enum CssCode implements Code {
  CSS_EMPTY_DECLARATION(
      error("The property `%1` has no value", "Give it a value, or remove the declaration.")),
  CSS_EXPECTED_IDENTIFIER(
      error(
          "A CSS name is needed here",
          "Write one that starts with a letter, and escape other characters with a backslash.")),
  CSS_GLOBAL_BLOCK_INVALID_COMBINATOR(
      error(
          "`:global` without parentheses follows the combinator `%1`",
          "Move the combinator after `:global`, or write `:global(…)`.")),
  CSS_GLOBAL_BLOCK_INVALID_DECLARATION(
      error(
          "This declaration applies to no element, since `:global` alone selects nothing",
          "Put it in a rule inside the block, such as `:global { body { … } }`.")),
  CSS_GLOBAL_BLOCK_INVALID_LIST(
      error(
          "This list mixes a `:global` block with other selectors",
          "Give the `:global` selector a rule of its own.")),
  CSS_GLOBAL_BLOCK_INVALID_MODIFIER(
      error(
          "`:global` without parentheses is attached to the selector before it",
          "Put a space before `:global`, or write `:global(…)`.")),
  CSS_GLOBAL_BLOCK_INVALID_MODIFIER_START(
      error(
          "This is attached to a leading `:global`, which selects nothing that it could narrow",
          "Put a space after `:global`, or write `:global(…)`.")),
  CSS_GLOBAL_BLOCK_INVALID_PLACEMENT(
      error(
          "`:global` without parentheses stands inside a pseudo-class",
          "Write `:global(…)` around the part that is global.")),
  CSS_GLOBAL_INVALID_PLACEMENT(
      error(
          "`:global(…)` stands between two scoped parts of a selector",
          "Move it to the start or the end, or make the parts after it global too.")),
  CSS_GLOBAL_INVALID_SELECTOR(
      error(
          "This `:global(…)` holds several selectors but is only a part of a longer one",
          "Write the whole selector once for each of them.")),
  CSS_GLOBAL_INVALID_SELECTOR_LIST(
      error(
          "This `:global(…)` starts with a tag name but is attached to the selector before it",
          "Put the `:global(…)` with the tag name first.")),
  CSS_NESTING_SELECTOR_INVALID_PLACEMENT(
      error(
          "`&` has no enclosing rule to stand for",
          "Use it in a nested rule, or as the first thing in a lone `:global(…)`.")),
  CSS_SELECTOR_INVALID(
      error(
          "This combinator has a selector on one side only",
          "Add the missing selector, or remove the combinator.")),
  CSS_TYPE_SELECTOR_INVALID_PLACEMENT(
      error(
          "A tag name is attached to the end of `:global(…)`",
          "Put the tag name first, or a space before it.")),
  CSS_UNUSED_SELECTOR(
      warning(
          "The selector `%1` matches nothing in this component",
          "Remove it, or wrap the part that matches outside the component in `:global(…)`."));

  private final Wording wording;

  CssCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
