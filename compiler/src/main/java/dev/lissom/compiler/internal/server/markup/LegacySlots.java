package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.SlotOrder;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renders {@code <slot>}, and sorts a component's children by the slots that they fill. */
final class LegacySlots {
  /** The nodes that fill one slot, and the slot's props that they take with {@code let:}. */
  static final class Filling {
    final String name;
    final List<TemplateNode> nodes = new ArrayList<>();
    private final List<Node> lets = new ArrayList<>(0);

    private Filling(String name) {
      this.name = name;
    }

    boolean takesProps() {
      return !lets.isEmpty();
    }

    List<Expression> parameters() {
      return takesProps()
          ? List.of(Renderer.NAME, new ObjectPattern(NOWHERE, NOWHERE, lets))
          : List.of(Renderer.NAME);
    }

    private void takeLets(Element element) {
      for (AttributeNode node : element.attributes) {
        if (node.kind() == AttributeKind.LET) {
          lets.add(property(node.name, ((Directive) node).requiredValue().expression));
        }
      }
    }
  }

  private LegacySlots() {}

  /** Numbered slots first, then each as it is first filled; snippets fill none. */
  static List<Filling> fillings(Element component) {
    Map<String, Filling> fillings = new LinkedHashMap<>();
    Filling unnamed = new Filling("default");
    // A component that fills a slot itself takes the props of that slot.
    if (component.attribute("slot") == null) {
      unnamed.takeLets(component);
    }
    for (TemplateNode node : component.children.nodes) {
      if (node.kind() == NodeKind.SNIPPET_BLOCK) {
        continue;
      }
      Filling filling = unnamed;
      if (node instanceof Element child) {
        String name = child.slotName();
        if (name != null) {
          filling = name.equals(unnamed.name) ? unnamed : fillings.get(name);
          filling = filling == null ? new Filling(name) : filling;
          filling.lets.clear();
        }
        if (name != null || child.kind() == NodeKind.SVELTE_FRAGMENT) {
          filling.takeLets(child);
        }
      }
      fillings.put(filling.name, filling);
      filling.nodes.add(node);
    }
    List<Filling> ordered = new ArrayList<>(fillings.values());
    if (ordered.size() > 1) {
      ordered.sort(Comparator.comparing(filling -> filling.name, SlotOrder.INSTANCE));
    }
    return ordered;
  }

  static void outlet(Element slot, Body body) {
    Inputs inputs = new Inputs(body.markup);
    Expression name = string("default");
    List<Node> named = new ArrayList<>();
    List<Expression> sources = new ArrayList<>();
    sources.add(object(named));
    for (AttributeNode node : slot.attributes) {
      if (node.kind() == AttributeKind.SPREAD) {
        sources.add(inputs.read(((Directive) node).requiredValue()));
      } else if (node.kind() == AttributeKind.ATTRIBUTE && !node.name.equals("slot")) {
        Expression value = Values.ofProp((Attribute) node, inputs);
        if (node.name.equals("name")) {
          name = value;
        } else {
          named.add(property(node.name, value));
        }
      }
    }
    Expression props = sources.size() == 1 ? sources.get(0) : rt("spread_props", array(sources));
    Expression fallback =
        slot.children.nodes.isEmpty() ? NULL : arrow(block(Fragments.render(slot.children, body)));
    Statement call = statement(rt("slot", Renderer.NAME, PROPS, name, props, fallback));
    body.html().add(Renderer.OPEN);
    body.addAll(inputs.aroundBlock(List.of(call)));
    body.html().add(Renderer.CLOSE);
  }
}
