package dev.lissom.compiler.internal.analyze;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells out what the markup leaves implied, once it has been checked, so that neither generator
 * has to; and marks the elements and fragments that need code.
 */
final class Normalizer extends MarkupWalker {
  private final boolean runes;

  Normalizer(boolean runes) {
    this.runes = runes;
  }

  @Override
  public void visitFragment(Fragment fragment) {
    if (!runes) {
      sortConstTags(fragment);
    }
    super.visitFragment(fragment);
  }

  @Override
  protected void visit(TemplateNode node) {
    if (node.kind() == NodeKind.TEXT || node.kind() == NodeKind.COMMENT) {
      return;
    }
    if (node instanceof Element element && element.isDomElement()) {
      moveTextToValue(element);
      addImpliedAttribute(element, "class", element.scoped || element.has(AttributeKind.CLASS));
      addImpliedAttribute(element, "style", element.has(AttributeKind.STYLE));
    }
    visitChildren(node);
    ElementNeeds needs =
        node.kind() == NodeKind.REGULAR_ELEMENT
            ? ElementNeeds.of((Element) node)
            : ElementNeeds.CODE;
    if (needs == ElementNeeds.CODE) {
      node.container().dynamic = true;
    } else {
      ((Element) node).isStatic = needs == ElementNeeds.NOTHING;
    }
  }

  /** What a textarea with an expression in it shows is its value. */
  private static void moveTextToValue(Element element) {
    List<TemplateNode> nodes = element.children.nodes;
    if (!element.name.equals("textarea")
        || nodes.isEmpty()
        || (nodes.size() == 1 && nodes.get(0).kind() == NodeKind.TEXT)) {
      return;
    }
    List<TemplateNode> parts = new ArrayList<>(nodes);
    if (parts.get(0) instanceof Text first) {
      String data = Html.withoutOpeningBreak(first.data);
      parts.set(0, new Text(first.start, first.end, data, data));
    }
    element.attributes.add(Attribute.implied("value", parts));
    nodes.clear();
  }

  /** Directives and the scoping class need an attribute to add themselves to. */
  private static void addImpliedAttribute(Element element, String name, boolean needed) {
    if (!needed || element.has(AttributeKind.SPREAD)) {
      return;
    }
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.ATTRIBUTE && attribute.name.equalsIgnoreCase(name)) {
        return;
      }
    }
    element.attributes.add(Attribute.implied(name, List.of(new Text(NOWHERE, NOWHERE, "", ""))));
  }

  /** In legacy mode, const tags may be written in any order. */
  private static void sortConstTags(Fragment fragment) {
    List<DependencyOrder.Step<TemplateNode>> steps = null;
    for (int i = 0; i < fragment.nodes.size(); i++) {
      if (fragment.nodes.get(i) instanceof ConstTag tag) {
        steps = steps == null ? new ArrayList<>() : steps;
        steps.add(
            new DependencyOrder.Step<>(
                tag, tag, Patterns.bindings(tag.target), tag.value.references()));
      }
    }
    if (steps != null) {
      List<TemplateNode> sorted = DependencyOrder.sort(steps, NameCode.CONST_TAG_CYCLE);
      fragment.nodes.removeIf(node -> node.kind() == NodeKind.CONST_TAG);
      fragment.nodes.addAll(0, sorted);
    }
  }
}
