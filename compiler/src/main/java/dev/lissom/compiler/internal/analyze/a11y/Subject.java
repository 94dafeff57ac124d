package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import org.jspecify.annotations.Nullable;

/**
 * An element that has a role, an ARIA attribute or a handler, with what several rules ask of it.
 */
final class Subject {
  final Element element;
  final Interactivity interactivity;

  /** A spread may bring any attribute or handler, so none can be said to be missing. */
  final boolean hasSpread;

  /** The role that holds among those listed, if {@code role} is text. */
  final @Nullable String roleName;

  /** The role of that name, if there is one. */
  final @Nullable Role role;

  private final int events;
  private final Warnings warnings;

  Subject(Element element, int events, Warnings warnings) {
    this.element = element;
    this.events = events;
    this.warnings = warnings;
    interactivity = Interactivity.of(element);
    hasSpread = element.has(AttributeKind.SPREAD);
    String text = Values.text(element, "role");
    roleName = text == null ? null : firstUsable(text);
    role = roleName == null ? null : Role.named(roleName);
  }

  /** A browser falls back along the list until it knows a role. */
  private static String firstUsable(String roles) {
    for (String name : Values.words(roles)) {
      Role role = Role.named(name);
      if (role != null && role.category() != Role.Category.ABSTRACT) {
        return name;
      }
    }
    return roles;
  }

  boolean is(String tag) {
    return element.name.equals(tag);
  }

  boolean isDynamic() {
    return element.kind() == NodeKind.SVELTE_ELEMENT;
  }

  boolean has(String attribute) {
    return element.attribute(attribute) != null;
  }

  /** Whether there is a handler of one of the {@link Events}. */
  boolean handles(int kinds) {
    return (events & kinds) != 0;
  }

  boolean hasRole(Role.Category category) {
    return role != null && role.category() == category;
  }

  /** Whether a screen reader may pass over the element. */
  boolean mayBeHidden() {
    Attribute hidden = element.attribute("aria-hidden");
    return hidden != null && (hidden.text() == null || "true".equals(hidden.text()));
  }

  void warn(A11yCode code, Span span, String... details) {
    warnings.add(code, span, details);
  }
}
