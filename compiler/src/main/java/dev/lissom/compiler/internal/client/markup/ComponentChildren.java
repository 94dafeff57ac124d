package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;

import dev.lissom.compiler.internal.emit.Slot;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Passes the content of a component to it, as snippets and as slots. */
final class ComponentChildren {
  private static final List<Expression> SLOT_PARAMS = List.of(Body.ANCHOR, id("$$slotProps"));

  private final Context context;
  private final Children children;
  private final Element element;
  private final Props props;
  private final Setting setting;

  /** The entries of {@code $$slots}, through which a legacy component sees snippets too. */
  private final List<Node> slots = new ArrayList<>();

  ComponentChildren(
      Context context, Children children, Element element, Props props, Setting setting) {
    this.context = context;
    this.children = children;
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
    if (element.children.nodes.isEmpty()) {
      return;
    }
    for (TemplateNode child : element.children.nodes) {
      if (child instanceof SnippetBlock snippet) {
        declarations.add(Snippets.declaration(context, children, snippet, setting, List.of()));
        props.add(property(snippet.name.name, snippet.name));
        slots.add(property(Slot.nameOf(snippet), TRUE));
      }
    }
    for (Slot slot : Slot.filledBy(element)) {
      addSlot(slot, slot.isDefault() ? slotProps : List.of());
    }
    if (!slots.isEmpty()) {
      props.add(property("$$slots", object(slots)));
    }
  }

  private void addSlot(Slot slot, List<Statement> slotProps) {
    String name = slot.name();
    List<Statement> code = children.render(element.children, slot.nodes(), setting);
    if (code.isEmpty()) {
      return;
    }
    code.addAll(0, slotProps);
    Expression render = arrow(SLOT_PARAMS, block(code));
    if (!slot.isChildrenOf(element)) {
      slots.add(property(name, render));
    } else if (takesSlotProps(slot.nodes())) {
      slots.add(property(name, render));
      props.add(property("children", runtime("invalid_default_snippet")));
    } else {
      Expression snippet = context.dev ? rt("wrap_snippet", context.self(), render) : render;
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
