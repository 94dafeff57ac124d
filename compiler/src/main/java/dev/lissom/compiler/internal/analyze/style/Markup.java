package dev.lissom.compiler.internal.analyze.style;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.css.Combinator;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The markup as selectors see it: numbered elements, and the relations between them. */
final class Markup {
  /** The elements that make DOM nodes, in source order. */
  final List<Element> elements = new ArrayList<>();

  final List<Fragment> fragments = new ArrayList<>();
  final SnippetSites snippets = new SnippetSites();

  private final IdentityHashMap<Element, Integer> numbers = new IdentityHashMap<>();
  private final ElementSet all = new ElementSet();
  private final ElementSet stylable = new ElementSet();
  private final ElementSet outermost = new ElementSet();
  private final Map<Combinator, Relation> forward = new EnumMap<>(Combinator.class);
  private final Map<Combinator, Relation> backward = new EnumMap<>(Combinator.class);
  private @Nullable Relation enclosing;

  Markup(Fragment root) {
    collect(root, false, false);
  }

  private void collect(Fragment fragment, boolean inElement, boolean inHead) {
    fragments.add(fragment);
    for (TemplateNode node : fragment.nodes) {
      snippets.add(node);
      Element element = asDomElement(node);
      if (element != null) {
        all.set(elements.size());
        stylable.set(elements.size(), !inHead);
        outermost.set(elements.size(), !inElement);
        numbers.put(element, elements.size());
        elements.add(element);
      }
      for (Fragment inner : node.fragments()) {
        collect(inner, inElement || element != null, inHead || node.kind() == NodeKind.SVELTE_HEAD);
      }
    }
  }

  static @Nullable Element asDomElement(@Nullable TemplateNode node) {
    return node instanceof Element element && element.isDomElement() ? element : null;
  }

  int number(Element element) {
    return requireNonNull(numbers.get(element));
  }

  /** A number after those of the elements, for whatever a slot, snippet or component renders. */
  int foreignContent() {
    return elements.size();
  }

  ElementSet all() {
    return all.copy();
  }

  /** The elements that a rule may style. */
  ElementSet stylable() {
    return stylable.copy();
  }

  /** The elements that are not written inside another. */
  ElementSet outermost() {
    return outermost.copy();
  }

  /** Leads from the left of a combinator to its right if {@code forwards}, else the other way. */
  Relation relation(Combinator combinator, boolean forwards) {
    Map<Combinator, Relation> built = forwards ? forward : backward;
    Relation relation = built.get(combinator);
    if (relation == null) {
      relation = build(combinator, forwards);
      built.put(combinator, relation);
    }
    return relation;
  }

  /** Leads from an element to those that it is written in, wherever it is rendered. */
  Relation enclosing() {
    if (enclosing == null) {
      enclosing = new Lineage(this, false).enclosing();
    }
    return enclosing;
  }

  private Relation build(Combinator combinator, boolean forwards) {
    if (combinator == Combinator.NEXT_SIBLING || combinator == Combinator.LATER_SIBLING) {
      return new Siblings(this, forwards, combinator == Combinator.NEXT_SIBLING).build();
    }
    Lineage lineage = new Lineage(this, combinator == Combinator.CHILD);
    return forwards ? lineage.descendants() : lineage.ancestors();
  }
}
