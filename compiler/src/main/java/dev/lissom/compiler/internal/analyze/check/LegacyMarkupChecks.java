package dev.lissom.compiler.internal.analyze.check;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for the markup of Svelte 4: slots, {@code let:}, {@code on:} and its special tags. */
final class LegacyMarkupChecks {
  private final Analysis analysis;
  private final Deprecations deprecations;
  private final Map<Element, Set<String>> filledSlots = new HashMap<>();
  private @Nullable AttributeNode firstListener;
  private boolean hasEventAttribute;
  private boolean hasRenderTag;

  LegacyMarkupChecks(Analysis analysis, Deprecations deprecations) {
    this.analysis = analysis;
    this.deprecations = deprecations;
  }

  /** The children of a component slot by slot, the default one first. */
  static List<TemplateNode> bySlot(List<TemplateNode> children) {
    List<TemplateNode> sorted = new ArrayList<>(children.size());
    Map<String, List<TemplateNode>> named = new LinkedHashMap<>();
    for (TemplateNode child : children) {
      String slot = child instanceof Element element ? element.slotName() : null;
      if (slot == null || slot.equals("default")) {
        sorted.add(child);
      } else {
        named.putIfAbsent(slot, new ArrayList<>());
        requireNonNull(named.get(slot)).add(child);
      }
    }
    for (List<TemplateNode> content : named.values()) {
      sorted.addAll(content);
    }
    return sorted;
  }

  /** The {@code let:} of a component that fills a slot itself comes from that slot. */
  static void rejectLet(SnippetBlock snippet) {
    if (snippet.name.name.equals("children")
        && snippet.parent() instanceof Element owner
        && owner.isComponent()
        && owner.slotName() == null) {
      for (AttributeNode attribute : owner.attributes) {
        if (attribute.kind() == AttributeKind.LET) {
          throw LegacyCode.LET_DIRECTIVE_SNIPPET_CONFLICT.at(attribute);
        }
      }
    }
  }

  void check(Element element) {
    switch (element.kind()) {
      case SLOT -> checkSlot(element);
      case SVELTE_FRAGMENT -> checkFragment(element);
      case SVELTE_SELF -> {
        if (!isConditional(element)) {
          throw MarkupCode.SVELTE_SELF_INVALID_PLACEMENT.at(element);
        }
      }
      default -> {}
    }
  }

  void check(Element element, AttributeNode node) {
    if (element.isDomElement()) {
      if (node.kind() == AttributeKind.ON) {
        firstListener = firstListener == null ? node : firstListener;
      }
      hasEventAttribute |= node instanceof Attribute attribute && attribute.isEvent();
    } else if (node.kind() == AttributeKind.LET
        && !element.isComponent()
        && element.kind() != NodeKind.SLOT
        && element.kind() != NodeKind.SVELTE_FRAGMENT) {
      throw LegacyCode.LET_DIRECTIVE_INVALID_PLACEMENT.at(node, element.name);
    }
  }

  void noteRenderTag() {
    hasRenderTag = true;
  }

  /** A component uses the old or the new way with events, and with content, but not both. */
  void rejectMixedSyntax() {
    if (firstListener != null && hasEventAttribute) {
      throw LegacyCode.MIXED_EVENT_HANDLER_SYNTAXES.at(firstListener, firstListener.name);
    }
    boolean hasSlots = !analysis.slots.isEmpty();
    if (!hasRenderTag || !(analysis.usesSlots || (hasSlots && !analysis.isCustomElement()))) {
      return;
    }
    if (hasSlots) {
      throw LegacyCode.SLOT_SNIPPET_CONFLICT.at(analysis.slots.values().iterator().next());
    }
    int mention = analysis.unit.source().text.indexOf("$$slot");
    throw LegacyCode.SLOT_SNIPPET_CONFLICT.at(mention, mention);
  }

  /** On a component that fills no slot, {@code slot} is a prop like any other. */
  void checkSlotAttribute(Element element, Attribute slot) {
    TemplateNode parent = element.parent();
    if (parent instanceof SnippetBlock) {
      requireText(slot);
    } else if (parent instanceof Element owner && owner.isComponent()) {
      fill(owner, slot);
      deprecations.checkSlotAttribute(element, slot);
    } else if (!element.isComponent() && !isInCustomElement(element)) {
      throw LegacyCode.SLOT_ATTRIBUTE_INVALID_PLACEMENT.at(slot);
    }
  }

  private void fill(Element component, Attribute slot) {
    String name = requireText(slot);
    Set<String> filled = filledSlots.get(component);
    if (filled == null) {
      filled = new HashSet<>();
      filledSlots.put(component, filled);
    }
    if (!filled.add(name)) {
      throw LegacyCode.SLOT_ATTRIBUTE_DUPLICATE.at(slot, name, component.name);
    }
    if (name.equals("default")) {
      for (TemplateNode child : component.children.nodes) {
        boolean namesSlot =
            (child.kind() == NodeKind.REGULAR_ELEMENT || child.kind() == NodeKind.SVELTE_FRAGMENT)
                && ((Element) child).attribute("slot") != null;
        if (!namesSlot && !Html.isBlank(child) && child.kind() != NodeKind.COMMENT) {
          throw LegacyCode.SLOT_DEFAULT_DUPLICATE.at(child);
        }
      }
    }
  }

  private static String requireText(Attribute slot) {
    String name = slot.text();
    if (name == null) {
      throw LegacyCode.SLOT_ATTRIBUTE_INVALID.at(slot);
    }
    return name;
  }

  /** A {@code <svelte:element>} may turn out to be one. */
  private static boolean isInCustomElement(Element element) {
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      if (up instanceof Element owner
          && (owner.isComponent()
              || owner.isCustomElement()
              || owner.kind() == NodeKind.SVELTE_ELEMENT)) {
        return !owner.isComponent();
      }
    }
    return false;
  }

  private static void checkSlot(Element slot) {
    for (AttributeNode node : slot.attributes) {
      switch (node.kind()) {
        case ATTRIBUTE -> {
          if (node.name.equals("name")) {
            checkSlotName((Attribute) node);
          }
        }
        case SPREAD, LET -> {}
        default -> throw LegacyCode.SLOT_ELEMENT_INVALID_ATTRIBUTE.at(node);
      }
    }
  }

  private static void checkSlotName(Attribute attribute) {
    String name = attribute.text();
    if (name == null) {
      throw LegacyCode.SLOT_ELEMENT_INVALID_NAME.at(attribute);
    }
    if (name.equals("default")) {
      throw LegacyCode.SLOT_ELEMENT_INVALID_NAME_DEFAULT.at(attribute);
    }
  }

  private void checkFragment(Element fragment) {
    if (!(fragment.parent() instanceof Element owner)
        || !owner.isComponent()
        || owner.kind() == NodeKind.SVELTE_SELF) {
      throw LegacyCode.SVELTE_FRAGMENT_INVALID_PLACEMENT.at(fragment);
    }
    for (AttributeNode node : fragment.attributes) {
      if (node.kind() != AttributeKind.ATTRIBUTE && node.kind() != AttributeKind.LET) {
        throw LegacyCode.SVELTE_FRAGMENT_INVALID_ATTRIBUTE.at(node);
      }
      if (node instanceof Attribute attribute && attribute.name.equals("slot")) {
        fill(owner, attribute);
      }
    }
  }

  private static boolean isConditional(Element element) {
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      switch (up.kind()) {
        case IF_BLOCK, EACH_BLOCK, SNIPPET_BLOCK, COMPONENT -> {
          return true;
        }
        default -> {}
      }
    }
    return false;
  }
}
