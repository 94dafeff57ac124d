package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.diagnostic.A11yCode;
import dev.lissom.compiler.internal.js.fold.NumericText;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;

/** The names, values and places of {@code aria-*} attributes. */
final class AriaRules {
  private AriaRules() {}

  static void check(Subject subject, Attribute attribute, String name) {
    String tag = subject.element.name;
    if (NativeRoles.isReserved(tag)) {
      subject.warn(A11yCode.A11Y_ARIA_ATTRIBUTES, attribute, tag);
    }
    Aria aria = Aria.named(name);
    if (aria == null) {
      subject.warn(A11yCode.A11Y_UNKNOWN_ARIA_ATTRIBUTE, attribute, name);
      return;
    }
    if (aria == Aria.HIDDEN && "heading".equals(NativeRoles.of(subject.element))) {
      subject.warn(A11yCode.A11Y_HIDDEN, attribute, tag);
    }
    if (!attribute.isComputed()) {
      String text = attribute.text();
      if (text == null || text.isEmpty() || !accepts(aria, text)) {
        subject.warn(complaint(aria.type), attribute, name, aria.tokens.replace(" ", "`, `"));
      }
    }
    if (aria == Aria.ACTIVEDESCENDANT
        && subject.interactivity != Interactivity.INTERACTIVE
        && !subject.isDynamic()
        && !subject.hasSpread
        && !subject.has("tabindex")) {
      subject.warn(A11yCode.A11Y_ARIA_ACTIVEDESCENDANT_HAS_TABINDEX, attribute);
    }
    // Svelte holds only the lower-case spelling against the role.
    if (attribute.name.equals(name)) {
      checkSupport(subject, attribute, aria);
    }
  }

  private static void checkSupport(Subject subject, Attribute attribute, Aria aria) {
    boolean explicit = subject.has("role");
    String name = explicit ? subject.roleName : NativeRoles.of(subject.element);
    if (name == null) {
      return;
    }
    Role role = explicit ? subject.role : Role.named(name);
    if (role != null && !role.supports(aria)) {
      A11yCode code =
          explicit
              ? A11yCode.A11Y_ROLE_SUPPORTS_ARIA_PROPS
              : A11yCode.A11Y_ROLE_SUPPORTS_ARIA_PROPS_IMPLICIT;
      subject.warn(code, attribute, aria.attribute, name, subject.element.name);
    }
  }

  private static boolean accepts(Aria aria, String text) {
    return switch (aria.type) {
      case TEXT, ID_LIST -> true;
      case BOOLEAN -> text.equals("true") || text.equals("false");
      case TRISTATE -> text.equals("true") || text.equals("false") || text.equals("mixed");
      case NUMBER -> !Double.isNaN(NumericText.toNumber(text));
      case INTEGER -> NumericText.toNumber(text) % 1 == 0;
      case TOKEN -> hasOnlyTokens(aria, text) && Values.words(text).size() == 1;
      case TOKEN_LIST -> hasOnlyTokens(aria, text);
    };
  }

  private static boolean hasOnlyTokens(Aria aria, String text) {
    return !Spaces.isSpace(text.charAt(0))
        && !Spaces.isSpace(text.charAt(text.length() - 1))
        && Values.words(aria.tokens).containsAll(Values.words(text));
  }

  private static A11yCode complaint(Aria.Type type) {
    return switch (type) {
      case TEXT, NUMBER -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE;
      case ID_LIST -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_IDLIST;
      case BOOLEAN -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_BOOLEAN;
      case TRISTATE -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TRISTATE;
      case INTEGER -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_INTEGER;
      case TOKEN -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TOKEN;
      case TOKEN_LIST -> A11yCode.A11Y_INCORRECT_ARIA_ATTRIBUTE_TYPE_TOKENLIST;
    };
  }
}
