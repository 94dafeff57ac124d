package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.CssText;
import dev.lissom.compiler.internal.css.SimpleSelector.ValueTest;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the elements that may have a tag name, a class, an id or an attribute. */
final class ElementIndex {
  /** An attribute or directive, kept until a selector asks about its name. */
  private record Use(int element, AttributeNode node, boolean afterSpread) {}

  private final Map<String, ElementList> byTag = new HashMap<>();
  private final ElementSet withAnyTag = new ElementSet();
  private final ElementSet withSpread = new ElementSet();
  private final Map<String, List<Use>> uses = new HashMap<>();
  private final Map<String, AttributeIndex> attributes = new HashMap<>();

  ElementIndex(List<Element> elements) {
    for (int number = 0; number < elements.size(); number++) {
      Element element = elements.get(number);
      if (element.kind() == NodeKind.SVELTE_ELEMENT) {
        withAnyTag.set(number);
      } else {
        tagged(element.name.toLowerCase(Locale.ROOT)).add(number);
      }
      for (AttributeNode node : element.attributes) {
        switch (node.kind()) {
          case SPREAD -> withSpread.set(number);
          case CLASS -> note("class", number, node);
          case STYLE -> note("style", number, node);
          case ATTRIBUTE, BIND -> note(node.name.toLowerCase(Locale.ROOT), number, node);
          default -> {}
        }
      }
    }
  }

  private ElementList tagged(String tag) {
    ElementList elements = byTag.get(tag);
    if (elements == null) {
      elements = new ElementList();
      byTag.put(tag, elements);
    }
    return elements;
  }

  private void note(String name, int element, AttributeNode node) {
    List<Use> list = uses.get(name);
    if (list == null) {
      list = new ArrayList<>();
      uses.put(name, list);
    }
    list.add(new Use(element, node, withSpread.get(element)));
  }

  ElementSet withTag(String name) {
    ElementSet found = withAnyTag.copy();
    tagged(CssText.unescape(name).toLowerCase(Locale.ROOT)).addTo(found);
    return found;
  }

  ElementSet withClass(String name) {
    return withAttribute("class", new ValueTest('~', CssText.unescape(name), "s"));
  }

  ElementSet withId(String name) {
    return withAttribute("id", new ValueTest('=', CssText.unescape(name), "s"));
  }

  ElementSet withAttribute(String name, @Nullable ValueTest test) {
    String key = name.toLowerCase(Locale.ROOT);
    AttributeIndex index = attributes.get(key);
    if (index == null) {
      index = new AttributeIndex(key);
      for (Use use : uses.getOrDefault(key, List.of())) {
        index.add(use.element(), use.node(), use.afterSpread());
      }
      attributes.put(key, index);
    }
    ElementSet found = index.select(test, withSpread);
    if (key.equals("open")) {
      // Svelte takes this one to be present even where it is not written.
      tagged("details").addTo(found);
      tagged("dialog").addTo(found);
    }
    return found;
  }
}
