package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;

/** Whether what takes the focus or handles input works with a keyboard and a screen reader. */
final class InteractionRules {
  private InteractionRules() {}

  static void check(Subject subject) {
    if (subject.interactivity != Interactivity.INTERACTIVE) {
      checkTabStop(subject);
    }
    if (subject.hasSpread || !subject.handles(Events.INPUT)) {
      return;
    }
    Element element = subject.element;
    if (subject.interactivity != Interactivity.INTERACTIVE
        && (subject.roleName != null || !subject.has("role"))
        && !subject.hasRole(Role.Category.PRESENTATION)
        && !subject.mayBeHidden()) {
      checkHandlers(subject);
    }
    if (subject.handles(Events.MOUSE_OVER) && !subject.handles(Events.FOCUS)) {
      subject.warn(A11yCode.A11Y_MOUSE_EVENTS_HAVE_KEY_EVENTS, element, "mouseover", "focus");
    }
    if (subject.handles(Events.MOUSE_OUT) && !subject.handles(Events.BLUR)) {
      subject.warn(A11yCode.A11Y_MOUSE_EVENTS_HAVE_KEY_EVENTS, element, "mouseout", "blur");
    }
  }

  private static void checkTabStop(Subject subject) {
    Attribute tabindex = subject.element.attribute("tabindex");
    if (tabindex != null
        && !subject.isDynamic()
        && !subject.hasRole(Role.Category.INTERACTIVE)
        && (tabindex.isComputed() || Values.number(tabindex) >= 0)) {
      subject.warn(A11yCode.A11Y_NO_NONINTERACTIVE_TABINDEX, subject.element, subject.element.name);
    }
  }

  /** For an element that is not a control by itself, and whose role is known. */
  private static void checkHandlers(Subject subject) {
    Element element = subject.element;
    if (subject.handles(Events.CLICK) && !subject.handles(Events.KEY) && !subject.isDynamic()) {
      subject.warn(A11yCode.A11Y_CLICK_EVENTS_HAVE_KEY_EVENTS, element, element.name);
    }
    boolean isContent =
        subject.roleName != null
            ? subject.hasRole(Role.Category.NON_INTERACTIVE)
            : subject.interactivity == Interactivity.NON_INTERACTIVE;
    if (isContent) {
      if (subject.handles(Events.PRESS) && !subject.has("contenteditable")) {
        subject.warn(A11yCode.A11Y_NO_NONINTERACTIVE_ELEMENT_INTERACTIONS, element, element.name);
      }
    } else if (subject.interactivity == Interactivity.STATIC
        && (subject.role == null || subject.hasRole(Role.Category.GENERIC))) {
      subject.warn(A11yCode.A11Y_NO_STATIC_ELEMENT_INTERACTIONS, element, element.name);
    }
  }
}
