package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;

/**
 * The use of a component, as a call of its constructor: the one form that keeps the type parameters
 * of every kind of component, and whose result tells of slots, events and bindings.
 */
final class Components {
  private final Output out;
  private final Children children;
  private final Snippets snippets;
  private final Slots slots;
  private final String self;
  private final Attributes attributes;
  private final Bindings bindings;

  Components(Output out, Children children, Snippets snippets, Slots slots, String self) {
    this.out = out;
    this.children = children;
    this.snippets = snippets;
    this.slots = slots;
    this.self = self;
    attributes = new Attributes(out);
    bindings = new Bindings(out);
  }

  void write(Element element) {
    String instance = out.freshName();
    String constructor = out.freshName();
    Span name = Attributes.nameOf(element);
    out.put("const " + constructor + " = $$L.constructorOf(");
    if (element.kind() == NodeKind.COMPONENT) {
      out.copy(name);
    } else if (element.subject != null) {
      out.value(element.subject);
    } else {
      out.put(self);
    }
    out.put(");\n{\nconst " + instance + " = new " + constructor + "(");
    out.put("{ target: " + Output.ANY + ", props: {", name).put("\n");
    element.attributes.forEach(attribute -> prop(element, attribute));
    snippets.pass(element, snippet -> true);
    if (hasImplicitChildren(element)) {
      out.put("children", name).put(": () => $$L.rendered,\n");
    }
    out.put("} });\n");
    snippets.declareBeside(element, instance + ".$$prop_def", snippet -> true);
    element.attributes.forEach(attribute -> directive(element, attribute, instance));
    out.put("{\n");
    // A component's slots cannot take their types from themselves.
    slots.open(element, element.kind() == NodeKind.SVELTE_SELF ? Output.ANY : instance);
    children.content(element.children);
    out.put("}\n}\n");
  }

  private void prop(Element element, AttributeNode node) {
    attributes.comments(node);
    switch (node.kind()) {
      case ATTRIBUTE -> {
        if (!isCssProperty(node) && !Slots.isChoice(element, node)) {
          attributes.property((Attribute) node, node.name);
        }
      }
      case SPREAD -> attributes.spread((Directive) node);
      case ATTACH ->
          out.put("[$$L.symbol]", node)
              .put(": ")
              .value(((Directive) node).requiredValue())
              .put(",\n");
      case BIND -> {
        if (!node.name.equals("this")) {
          out.key(node.name, attributes.nameOf(node)).put(": ");
          bindings.given((Directive) node);
          out.put(",\n");
        }
      }
      default -> {}
    }
  }

  private void directive(Element element, AttributeNode node, String instance) {
    if (node instanceof Attribute property && isCssProperty(property)) {
      out.put("(");
      attributes.value(property);
      out.put(");\n");
    } else if (node instanceof Directive binding && node.kind() == AttributeKind.BIND) {
      bind(binding, instance);
    } else if (node instanceof Directive event && node.kind() == AttributeKind.ON) {
      if (event.value != null) {
        out.put("$$L.on(" + instance + ", ").string(event.name, attributes.nameOf(event));
        out.put(", ").value(event.value).put(");\n");
      } else if (element.kind() != NodeKind.SVELTE_SELF) {
        out.put("if (" + Output.ANY + ") return $$L.forward(" + instance + ", ");
        out.string(event.name, attributes.nameOf(event)).put(");\n");
      }
    }
  }

  private void bind(Directive binding, String instance) {
    if (binding.name.equals("this")) {
      bindings.receives(binding, instance);
      return;
    }
    out.put("$$L.bind(" + instance + ", ")
        .explain(
            "Argument",
            "The prop '" + binding.name + "' is not bindable",
            "Declare it with `$bindable()` or `$prop.bindable()`, or pass it without `bind:`.")
        .put(Output.quote(binding.name), attributes.wholeNameOf(binding))
        .put(");\n");
    bindings.changes(binding);
  }

  private static boolean isCssProperty(AttributeNode node) {
    return node.kind() == AttributeKind.ATTRIBUTE && node.name.startsWith("--");
  }

  private static boolean hasImplicitChildren(Element element) {
    boolean hasContent = false;
    for (TemplateNode node : element.children.nodes) {
      if (node instanceof SnippetBlock snippet) {
        if (snippet.name.name.equals("children")) {
          return false;
        }
      } else if (!node.isTrivia() && !(node instanceof ConstTag)) {
        String slot = node instanceof Element child ? child.slotName() : null;
        hasContent |= slot == null || slot.equals(Slots.DEFAULT);
      }
    }
    return hasContent && element.attribute("children") == null;
  }
}
