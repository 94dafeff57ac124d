package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.diagnostic.AttributeCode;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import java.util.Locale;

/** The rules for animations, transitions and the modifiers of directives. */
final class DirectiveChecks {
  private DirectiveChecks() {}

  static void checkOnElement(Element element, AttributeNode directive) {
    switch (directive.kind()) {
      case ANIMATE -> checkAnimation(element, directive);
      case TRANSITION, IN, OUT -> checkTransition(element, directive);
      case ON -> checkEventModifiers(directive);
      default -> {}
    }
  }

  /** Checks the modifiers whose meaning does not depend on the element. */
  static void checkModifiers(AttributeNode node) {
    if (node.modifiers.isEmpty()) {
      return;
    }
    if (node.kind() == AttributeKind.STYLE && !node.modifiers.equals(List.of("important"))) {
      throw AttributeCode.STYLE_DIRECTIVE_INVALID_MODIFIER.at(node);
    }
    if (isTransition(node.kind())) {
      for (String modifier : node.modifiers) {
        if (!modifier.equals("local") && !modifier.equals("global")) {
          throw AttributeCode.TRANSITION_INVALID_MODIFIER.at(node, modifier);
        }
      }
    }
  }

  static boolean mayAwait(Directive directive) {
    return switch (directive.kind()) {
      case SPREAD, CLASS, ON -> true;
      default -> false;
    };
  }

  private static void checkAnimation(Element element, AttributeNode animation) {
    if (!(ScopeBlock.ownerOf(element) instanceof EachBlock block)) {
      throw AttributeCode.ANIMATION_INVALID_PLACEMENT.at(animation);
    }
    if (block.key == null) {
      throw AttributeCode.ANIMATION_MISSING_KEY.at(animation);
    }
    int rendered = 0;
    for (TemplateNode node : ScopeBlock.flatten(block.body)) {
      boolean declares = node instanceof ConstTag || node instanceof DeclarationTag;
      if (!declares && !node.isTrivia() && ++rendered > 1) {
        throw AttributeCode.ANIMATION_INVALID_PLACEMENT.at(animation);
      }
    }
    for (int i = 0; element.attributes.get(i) != animation; i++) {
      if (element.attributes.get(i).kind() == AttributeKind.ANIMATE) {
        throw AttributeCode.ANIMATION_DUPLICATE.at(animation);
      }
    }
  }

  private static void checkTransition(Element element, AttributeNode transition) {
    AttributeKind kind = transition.kind();
    for (int i = 0; element.attributes.get(i) != transition; i++) {
      AttributeKind earlier = element.attributes.get(i).kind();
      if (earlier == kind) {
        throw AttributeCode.TRANSITION_DUPLICATE.at(transition, prefix(kind));
      }
      if (earlier == AttributeKind.TRANSITION
          || (kind == AttributeKind.TRANSITION && isTransition(earlier))) {
        throw AttributeCode.TRANSITION_CONFLICT.at(transition, prefix(kind), prefix(earlier));
      }
    }
  }

  private static void checkEventModifiers(AttributeNode listener) {
    boolean passive = false;
    String active = null;
    for (String modifier : listener.modifiers) {
      switch (modifier) {
        case "passive" -> passive = true;
        case "nonpassive", "preventDefault" -> active = modifier;
        case "capture",
            "once",
            "self",
            "stopImmediatePropagation",
            "stopPropagation",
            "trusted" -> {}
        default -> throw AttributeCode.EVENT_HANDLER_INVALID_MODIFIER.at(listener, modifier);
      }
      if (passive && active != null) {
        throw AttributeCode.EVENT_HANDLER_INVALID_MODIFIER_COMBINATION.at(listener, active);
      }
    }
  }

  private static boolean isTransition(AttributeKind kind) {
    return kind == AttributeKind.TRANSITION
        || kind == AttributeKind.IN
        || kind == AttributeKind.OUT;
  }

  private static String prefix(AttributeKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
