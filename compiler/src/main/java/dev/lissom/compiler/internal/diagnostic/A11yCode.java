package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.advisory;
import static dev.lissom.compiler.internal.diagnostic.Wording.warning;

/** Markup that is hard to use with a keyboard or a screen reader. */
public enum A11yCode implements Code {
  A11Y_ACCESSKEY(
      warning(
          "An access key can clash with the shortcuts of a screen reader", "Remove `accesskey`.")),
  A11Y_ARIA_ACTIVEDESCENDANT_HAS_TABINDEX(
      warning(
          "`aria-activedescendant` has no effect on an element that cannot take the focus",
          "Add a `tabindex`.")),
  A11Y_ARIA_ATTRIBUTES(
      warning("`<%1>` is never presented, so it takes no ARIA attribute", "Remove the attribute.")),
  A11Y_AUTOCOMPLETE_VALID(
      warning(
          "Browsers do not know this value of `autocomplete`",
          "Write `on`, `off` or a field of the HTML standard, such as `email`.")),
  A11Y_AUTOFOCUS(
      warning(
          "`autofocus` makes a screen reader skip what comes before",
          "Remove it, or use it only on a `<dialog>` or its child.")),
  A11Y_AUTOPLAY(
      advisory(
          "This `<%1>` starts its sound unasked, over a screen reader's voice",
          "Add `muted`, or remove `autoplay`.")),
  A11Y_CLICK_EVENTS_HAVE_KEY_EVENTS(
      warning(
          "This `<%1>` can be clicked, but not operated with a keyboard",
          "Use a `<button>` or an `<a>`, or add a `keydown` or `keyup` handler.")),
  A11Y_CONSIDER_EXPLICIT_LABEL(
      warning(
          "A screen reader has no name for this `<%1>`",
          "Put text in it, or add `aria-label`, `aria-labelledby` or `title`.")),
  A11Y_DISTRACTING_ELEMENTS(
      warning(
          "`<%1>` moves by itself, which makes a page hard to read", "Use an ordinary element.")),
  A11Y_FIGCAPTION_INDEX(
      warning(
          "This caption is in the middle of its figure", "Make it the first or the last child.")),
  A11Y_FIGCAPTION_PARENT(
      warning("This caption belongs to no figure", "Put it directly in a `<figure>`.")),
  A11Y_HIDDEN(
      warning(
          "Users of screen readers find their way by headings such as this `<%1>`",
          "Remove `aria-hidden`.")),
  A11Y_IMG_REDUNDANT_ALT(
      warning(
          "A screen reader already says that this is an image",
          "Leave the words `image`, `photo` and `picture` out of `alt`.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE(
      warning(
          "`%1` has no value that it can use",
          "Give it text, or a number if it describes a range.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_BOOLEAN(
      warning("`%1` is neither true nor false", "Write `%1=\"true\"` or `%1=\"false\"`.")),
  /** Never raised, but {@code svelte-ignore} may name it. */
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_ID(warning("`%1` names no element", "Give it the id of one.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_IDLIST(
      warning("`%1` names no element", "Give it one or more ids, with spaces between.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_INTEGER(
      warning("`%1` is not a whole number", "Give it one, such as `%1=\"2\"`.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TOKEN(
      warning("`%1` cannot have this value", "Write one of `%2`.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TOKENLIST(
      warning("`%1` cannot have this value", "Write one or more of `%2`, with spaces between.")),
  A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TRISTATE(
      warning("`%1` cannot have this value", "Write `true`, `false` or `mixed`.")),
  A11Y_INTERACTIVE_SUPPORTS_FOCUS(
      warning(
          "A keyboard cannot reach this element, though it has the role `%1`",
          "Add a `tabindex`.")),
  A11Y_INVALID_ATTRIBUTE(
      warning("`%1=\"%2\"` leads nowhere", "Give the link an address, or use a `<button>`.")),
  A11Y_LABEL_HAS_ASSOCIATED_CONTROL(
      warning(
          "This label names no control", "Put the control in it, or give `for` the control's id.")),
  A11Y_MEDIA_HAS_CAPTION(
      warning(
          "This video has no captions",
          "Make its first track `<track kind=\"captions\">`, or add `muted` if it has no sound.")),
  A11Y_MISPLACED_ROLE(warning("`<%1>` is never presented, so it takes no role", "Remove `role`.")),
  A11Y_MISPLACED_SCOPE(
      warning("`scope` means something only on a header cell", "Remove it, or use a `<th>`.")),
  A11Y_MISSING_ATTRIBUTE(
      warning("This `<%1>` lacks an attribute that screen readers depend on", "Add `%2`.")),
  A11Y_MISSING_CONTENT(warning("This `<%1>` has nothing to read", "Put text in it, or remove it.")),
  A11Y_MOUSE_EVENTS_HAVE_KEY_EVENTS(
      warning("A keyboard never causes `%1`", "Handle `%2` as well.")),
  A11Y_NO_ABSTRACT_ROLE(
      warning("The role `%1` only groups other roles", "Use one of those that extend it.")),
  A11Y_NO_INTERACTIVE_ELEMENT_TO_NONINTERACTIVE_ROLE(
      warning(
          "The role `%2` hides that `<%1>` can be operated",
          "Remove the role, or move it to an element around this one.")),
  A11Y_NO_NONINTERACTIVE_ELEMENT_INTERACTIONS(
      warning(
          "This `<%1>` is announced as content, yet it handles keys or mouse buttons",
          "Move the handler to a control, such as a `<button>` inside it.")),
  A11Y_NO_NONINTERACTIVE_ELEMENT_TO_INTERACTIVE_ROLE(
      warning(
          "The role `%2` turns `<%1>`, which is content, into a control",
          "Use a real control, or put the role on a `<div>` or a `<span>`.")),
  A11Y_NO_NONINTERACTIVE_TABINDEX(
      warning(
          "The Tab key may stop at this `<%1>`, which cannot be operated",
          "Remove `tabindex`, make it `-1`, or add an interactive role.")),
  A11Y_NO_REDUNDANT_ROLES(warning("`<%2>` has the role `%1` by itself", "Remove the role.")),
  A11Y_NO_STATIC_ELEMENT_INTERACTIONS(
      warning(
          "This `<%1>` handles input, but a screen reader cannot tell what it is",
          "Give it a `role`, or use a control such as `<button>`.")),
  A11Y_POSITIVE_TABINDEX(
      warning(
          "A `tabindex` above zero takes the element out of the page's order",
          "Write `0`, and order the markup instead.")),
  A11Y_ROLE_HAS_REQUIRED_ARIA_PROPS(
      warning("The role `%1` lacks a state that it must report", "Add `%2`.")),
  A11Y_ROLE_SUPPORTS_ARIA_PROPS(
      warning("`%1` means nothing for the role `%2`", "Remove it, or choose a role that has it.")),
  A11Y_ROLE_SUPPORTS_ARIA_PROPS_IMPLICIT(
      warning(
          "`%1` means nothing for `<%3>`, whose role is `%2`",
          "Remove it, or give the element a role that has it.")),
  A11Y_UNKNOWN_ARIA_ATTRIBUTE(
      warning("WAI-ARIA has no attribute `%1`", "Check its spelling, or remove it.")),
  A11Y_UNKNOWN_ROLE(warning("WAI-ARIA has no role `%1`", "Check its spelling, or remove it."));

  private final Wording wording;

  A11yCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
