package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.Locale;

/** Hands an element to those rules that can apply to it: for most elements, none. */
public final class Accessibility {
  private Accessibility() {}

  public static void check(Element element, boolean server, Warnings warnings) {
    int events = 0;
    boolean annotated = false;
    for (int i = 0; i < element.attributes.size(); i++) {
      AttributeNode node = element.attributes.get(i);
      if (node.kind() == AttributeKind.ON) {
        events |= Events.classify(node.name);
      } else if (node.kind() == AttributeKind.ATTRIBUTE) {
        if (((Attribute) node).isEvent()) {
          events |= Events.classify(node.name.substring(2));
        } else {
          annotated |= isAnnotation(node.name.toLowerCase(Locale.ROOT));
        }
      }
    }
    if (annotated || events != 0) {
      Subject subject = new Subject(element, events, warnings);
      if (annotated) {
        checkAttributes(subject);
      }
      InteractionRules.check(subject);
    }
    Autoplay.check(element, server, warnings);
    ContentRules.check(element, warnings);
  }

  private static boolean isAnnotation(String name) {
    return switch (name) {
      case "role", "accesskey", "autofocus", "scope", "tabindex" -> true;
      default -> name.startsWith(Aria.PREFIX);
    };
  }

  private static void checkAttributes(Subject subject) {
    for (AttributeNode node : subject.element.attributes) {
      if (node.kind() == AttributeKind.ATTRIBUTE) {
        checkAttribute(subject, (Attribute) node);
      }
    }
  }

  private static void checkAttribute(Subject subject, Attribute attribute) {
    String name = attribute.name.toLowerCase(Locale.ROOT);
    switch (name) {
      case "role" -> RoleRules.check(subject, attribute);
      case "accesskey" -> subject.warn(A11yCode.A11Y_ACCESSKEY, attribute);
      case "autofocus" -> {
        if (!subject.is("dialog") && !Relatives.mayBeChildOf(subject.element, "dialog")) {
          subject.warn(A11yCode.A11Y_AUTOFOCUS, attribute);
        }
      }
      case "scope" -> {
        if (!subject.isDynamic() && !subject.is("th")) {
          subject.warn(A11yCode.A11Y_MISPLACED_SCOPE, attribute);
        }
      }
      case "tabindex" -> {
        if (Values.number(attribute) > 0) {
          subject.warn(A11yCode.A11Y_POSITIVE_TABINDEX, attribute);
        }
      }
      default -> {
        if (name.startsWith(Aria.PREFIX)) {
          AriaRules.check(subject, attribute, name);
        }
      }
    }
  }
}
