package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.Selects;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;

/** What an element needs on the client, beyond being cloned from a template. */
enum ElementNeeds {
  NOTHING,

  /** Code where the element around it has some anyway; that one may be static all the same. */
  CODE_IF_REACHED,
  CODE;

  /** The element's children must have been judged. */
  static ElementNeeds of(Element element) {
    boolean isCustom = element.isCustomElement();
    if (element.children.dynamic
        || (isCustom && !element.attributes.isEmpty())
        || element.name.equals("selectedcontent")
        || Selects.hasRichContent(element)) {
      return CODE;
    }
    ElementNeeds needs = isCustom ? CODE_IF_REACHED : NOTHING;
    for (int i = 0; i < element.attributes.size() && needs != CODE; i++) {
      ElementNeeds own = of(element.attributes.get(i), element.name);
      needs = own == NOTHING ? needs : own;
    }
    return needs;
  }

  private static ElementNeeds of(AttributeNode node, String element) {
    if (!(node instanceof Attribute attribute)
        || attribute.kind() == AttributeKind.STYLE
        || attribute.isComputed()
        || Attributes.needsScript(attribute.name)
        || (attribute.name.equals("value") && element.equals("option"))) {
      return CODE;
    }
    return switch (attribute.name) {
      case "dir" -> CODE_IF_REACHED;
      case "value", "checked" ->
          element.equals("input") || element.equals("textarea") ? CODE_IF_REACHED : NOTHING;
      default -> NOTHING;
    };
  }
}
