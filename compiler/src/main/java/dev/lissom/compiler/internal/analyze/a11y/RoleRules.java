package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;

/** Whether each role that a {@code role} attribute lists exists, and suits its element. */
final class RoleRules {
  private RoleRules() {}

  static void check(Subject subject, Attribute attribute) {
    if (NativeRoles.isReserved(subject.element.name)) {
      subject.warn(A11yCode.A11Y_MISPLACED_ROLE, attribute, subject.element.name);
    }
    String text = attribute.text();
    if (text == null) {
      return;
    }
    for (String name : Values.words(text)) {
      Role role = Role.named(name);
      if (role == null) {
        subject.warn(A11yCode.A11Y_UNKNOWN_ROLE, attribute, name);
      } else if (role.category() == Role.Category.ABSTRACT) {
        subject.warn(A11yCode.A11Y_NO_ABSTRACT_ROLE, attribute, name);
      } else {
        if (isRedundant(subject, name)) {
          subject.warn(A11yCode.A11Y_NO_REDUNDANT_ROLES, attribute, name, subject.element.name);
        }
        if (!subject.hasSpread) {
          checkRequiredStates(subject, attribute, name, role);
          checkFit(subject, name, role.category());
        }
      }
    }
  }

  private static boolean isRedundant(Subject subject, String role) {
    Element element = subject.element;
    return switch (element.name) {
      // Svelte does not call the role of a list or of its items redundant.
      case "li", "menu", "ol", "ul" -> false;
      case "a", "area" -> role.equals("link") && subject.has("href");
      case "header" -> role.equals("banner") && isLandmark(element);
      case "footer" -> role.equals("contentinfo") && isLandmark(element);
      default -> role.equals(NativeRoles.of(element));
    };
  }

  private static boolean isLandmark(Element element) {
    return !Relatives.mayBeChildOf(element, "section")
        && !Relatives.mayBeChildOf(element, "article");
  }

  private static void checkRequiredStates(
      Subject subject, Attribute attribute, String name, Role role) {
    if (role.required().isEmpty()
        || subject.isDynamic()
        || NativeRoles.suppliesStates(subject.element, name)) {
      return;
    }
    List<String> missing = new ArrayList<>(2);
    for (Aria aria : role.required()) {
      if (!subject.has(aria.attribute)) {
        missing.add(aria.attribute);
      }
    }
    if (!missing.isEmpty()) {
      subject.warn(
          A11yCode.A11Y_ROLE_HAS_REQUIRED_ARIA_PROPS,
          attribute,
          name,
          String.join("` and `", missing));
    }
  }

  private static void checkFit(Subject subject, String role, Role.Category category) {
    Element element = subject.element;
    if (subject.interactivity == Interactivity.INTERACTIVE) {
      if (category == Role.Category.NON_INTERACTIVE || category == Role.Category.PRESENTATION) {
        subject.warn(
            A11yCode.A11Y_NO_INTERACTIVE_ELEMENT_TO_NONINTERACTIVE_ROLE,
            element,
            element.name,
            role);
      }
    } else if (category == Role.Category.INTERACTIVE) {
      if (subject.interactivity == Interactivity.STATIC) {
        if (needsFocus(subject)) {
          subject.warn(A11yCode.A11Y_INTERACTIVE_SUPPORTS_FOCUS, element, role);
        }
      } else if (!NativeRoles.mayBecome(element.name, role)) {
        subject.warn(
            A11yCode.A11Y_NO_NONINTERACTIVE_ELEMENT_TO_INTERACTIVE_ROLE,
            element,
            element.name,
            role);
      }
    }
  }

  private static boolean needsFocus(Subject subject) {
    return subject.handles(Events.INPUT)
        && !subject.has("tabindex")
        && !Values.isSet(subject.element, "disabled")
        && !Values.isTrue(subject.element, "aria-disabled")
        && !subject.mayBeHidden();
  }
}
