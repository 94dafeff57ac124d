package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.emit.SlotOrder;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Passes the content of a component to it, as snippets and as slots. */
final class ComponentChildren {
  private static final String DEFAULT = "default";
  private static final List<Expression> SLOT_PARAMS = List.of(Markup.ANCHOR, id("$$slotProps"));

  private final Markup markup;
  private final Element element;
  private final Props props;
  private final Setting setting;

  /** The entries of {@code $$slots}, through which a legacy component sees snippets too. */
  private final List<Node> slots = new ArrayList<>();

  ComponentChildren(Markup markup, Element element, Props props, Setting setting) {
    this.markup = markup;
    this.element = element;
    this.props = props;
    this.setting = setting;
  }

  /**
   * Adds the props.
   *
   * @param slotProps what the component's {@code let:} directives declare for its default slot
   * @param declarations receives the snippets
   */
  void add(List<Statement> slotProps, List<Statement> declarations) {
    Map<String, List<TemplateNode>> bySlot = new LinkedHashMap<>();
    for (TemplateNode child : element.children.nodes) {
      if (child instanceof SnippetBlock snippet) {
        String name = snippet.name.name;
        declarations.add(Snippets.declaration(markup, snippet, setting, List.of()));
        props.add(property(name, snippet.name));
        slots.add(property(name.equals("children") ? DEFAULT : name, TRUE));
        continue;
      }
      String named = child instanceof Element filler ? filler.slotName() : null;
      String slot = named == null ? DEFAULT : named;
      List<TemplateNode> nodes = bySlot.get(slot);
      if (nodes == null) {
        nodes = new ArrayList<>();
        bySlot.put(slot, nodes);
      }
      nodes.add(child);
    }
    List<String> names = new ArrayList<>(bySlot.keySet());
    names.sort(SlotOrder.INSTANCE);
    for (String name : names) {
      addSlot(name, requireNonNull(bySlot.get(name)), name.equals(DEFAULT) ? slotProps : List.of());
    }
    if (!slots.isEmpty()) {
      props.add(property("$$slots", object(slots)));
    }
  }

  private void addSlot(String name, List<TemplateNode> nodes, List<Statement> slotProps) {
    List<Statement> code = Fragments.render(markup, element.children, nodes, setting);
    if (code.isEmpty()) {
      return;
    }
    code.addAll(0, slotProps);
    Expression render = arrow(SLOT_PARAMS, block(code));
    if (!name.equals(DEFAULT) || element.attribute("children") != null) {
      slots.add(property(name, render));
    } else if (takesSlotProps(nodes)) {
      slots.add(property(name, render));
      props.add(property("children", runtime("invalid_default_snippet")));
    } else {
      Expression snippet =
          markup.dev ? rt("wrap_snippet", id(markup.analysis.name), render) : render;
      props.add(property("children", snippet));
      slots.add(property(name, TRUE));
    }
  }

  /** Content with {@code let:} can fill a slot, but cannot be rendered as a snippet. */
  private boolean takesSlotProps(List<TemplateNode> nodes) {
    for (TemplateNode node : nodes) {
      if (node.kind() == NodeKind.SVELTE_FRAGMENT && ((Element) node).has(AttributeKind.LET)) {
        return true;
      }
    }
    return element.has(AttributeKind.LET);
  }
}
