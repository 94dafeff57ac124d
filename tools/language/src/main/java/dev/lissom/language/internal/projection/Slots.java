package dev.lissom.language.internal.projection;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.HashMap;
import java.util.Map;

/** Legacy slots: {@code <slot>} returns its props from the markup, and {@code let:} reads them. */
final class Slots {
  static final String DEFAULT = "default";

  private final Output out;
  private final Children children;
  private final Attributes attributes;

  /** The variable that holds each component's instance. */
  private final Map<TemplateNode, String> instances = new HashMap<>();

  Slots(Output out, Children children) {
    this.out = out;
    this.children = children;
    attributes = new Attributes(out);
  }

  static String nameOf(Element slot) {
    Attribute name = slot.attribute("name");
    return requireNonNullElse(name == null ? null : name.text(), DEFAULT);
  }

  /** Whether an attribute chooses a slot of the component around its element. */
  static boolean isChoice(Element element, AttributeNode attribute) {
    return attribute.name.equals("slot") && fillsNamedSlot(element);
  }

  void write(Element slot) {
    out.put("if (" + Output.ANY + ") return $$L.slot(" + Output.quote(nameOf(slot)) + ", {\n");
    for (AttributeNode node : slot.attributes) {
      if (node.kind() == AttributeKind.SPREAD) {
        attributes.spread((Directive) node);
      } else if (node instanceof Attribute prop
          && !prop.name.equals("name")
          && !isChoice(slot, prop)) {
        attributes.property(prop, prop.name);
      }
    }
    out.put("});\n");
    children.block(slot.children);
  }

  /** Starts the content of a component, whose own {@code let:} reads its default slot. */
  void open(Element component, String instance) {
    instances.put(component, instance);
    if (!fillsNamedSlot(component) && component.has(AttributeKind.LET)) {
      declare(component, instance, DEFAULT, Attributes.nameOf(component));
    }
  }

  /** Declares what an element takes from the slot that it fills, if it fills one. */
  void fill(Element element) {
    String instance = instances.get(element.parent());
    Attribute choice = element.attribute("slot");
    if (instance != null && choice != null && fillsNamedSlot(element)) {
      declare(element, instance, String.valueOf(choice.text()), choice.parts.get(0));
    } else if (!element.isComponent() && element.has(AttributeKind.LET)) {
      declare(
          element, requireNonNullElse(instance, Output.ANY), DEFAULT, Attributes.nameOf(element));
    }
  }

  private void declare(Element element, String instance, String slot, Span place) {
    String props = out.freshName();
    out.put("const " + props + " = ")
        .explain(
            "Element implicitly",
            "The component has no slot named '" + slot + "'",
            "Name a slot that it has, or add this one to it.")
        .put(instance + ".$$slot_def[" + Output.quote(slot) + "]", place)
        .put(";\n");
    for (AttributeNode node : element.attributes) {
      if (node.kind() == AttributeKind.LET) {
        out.put("const { ").key(node.name, attributes.nameOf(node)).put(": ");
        out.pattern(((Directive) node).requiredValue().expression).put(" } = " + props + ";\n");
      }
    }
  }

  private static boolean fillsNamedSlot(Element element) {
    return element.slotName() != null
        && element.parent() instanceof Element parent
        && parent.isComponent();
  }
}
