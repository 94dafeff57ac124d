package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything in angle brackets: an HTML element, a component, a slot or a special element. */
public final class Element extends TemplateNode {
  public final String name;
  public final List<AttributeNode> attributes;
  public final Fragment children = new Fragment(this);

  /**
   * What to instantiate: the {@code this} of {@code <svelte:element>} or {@code
   * <svelte:component>}, which is not among the attributes, or a component's name as an identifier
   * or a member chain.
   */
  public final @Nullable Embedded subject;

  /** Whether a selector of the component's style may match this element. */
  public boolean scoped;

  /** Whether a template alone makes this element, with all that is in it. */
  public boolean isStatic;

  public Namespace namespace = Namespace.HTML;

  public Element(
      NodeKind kind,
      int start,
      String name,
      List<AttributeNode> attributes,
      @Nullable Embedded subject) {
    super(kind, start, start);
    this.name = name;
    this.attributes = attributes;
    this.subject = subject;
  }

  public boolean isComponent() {
    return kind() == NodeKind.COMPONENT
        || kind() == NodeKind.SVELTE_COMPONENT
        || kind() == NodeKind.SVELTE_SELF;
  }

  /** Whether this makes a DOM element that attributes, directives and selectors apply to. */
  public boolean isDomElement() {
    return kind() == NodeKind.REGULAR_ELEMENT || kind() == NodeKind.SVELTE_ELEMENT;
  }

  /** Whether the tag name has a dash, or an {@code is} attribute names a custom element. */
  public boolean isCustomElement() {
    return kind() == NodeKind.REGULAR_ELEMENT
        && (name.indexOf('-') >= 0 || attribute("is") != null);
  }

  /** Whether this is a component that may become another while it is mounted. */
  public boolean isDynamicComponent(boolean runes) {
    if (kind() != NodeKind.COMPONENT || subject == null) {
      return kind() == NodeKind.SVELTE_COMPONENT;
    }
    Identifier root = Patterns.root(subject.expression);
    Binding binding = root == null ? null : root.binding;
    if (binding == null || (binding.kind == BindingKind.NORMAL && root == subject.expression)) {
      return false;
    }
    return runes || isFromExtension(binding);
  }

  /** Whether the name is {@code this} or that of a {@code {#with}}, which react in either mode. */
  private boolean isFromExtension(Binding binding) {
    for (TemplateNode up = parent();
        up != null && binding.kind != BindingKind.NORMAL;
        up = up.parent()) {
      if (up instanceof ScopeBlock scope && scope.holdsStores && scope.declares(binding)) {
        return true;
      }
    }
    return binding.node.generated && binding.kind == BindingKind.REST_PROP;
  }

  public Namespace childNamespace() {
    return name.equals("foreignObject") ? Namespace.HTML : namespace;
  }

  /** The slot of the enclosing component that this fills, if it names one. */
  public @Nullable String slotName() {
    Attribute slot = attribute("slot");
    return slot == null ? null : slot.text();
  }

  /** The plain attribute with exactly this name. */
  public @Nullable Attribute attribute(String attributeName) {
    return (Attribute) find(AttributeKind.ATTRIBUTE, attributeName);
  }

  public @Nullable AttributeNode find(AttributeKind kind, String attributeName) {
    for (int i = 0; i < attributes.size(); i++) {
      AttributeNode attribute = attributes.get(i);
      if (attribute.kind() == kind && attribute.name.equals(attributeName)) {
        return attribute;
      }
    }
    return null;
  }

  public boolean has(AttributeKind kind) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).kind() == kind) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(children);
  }
}
