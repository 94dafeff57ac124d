package dev.lissom.compiler.internal.emit;

import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The children of a component that fill one of its slots. */
public record Slot(String name, List<TemplateNode> nodes) {
  private static final String DEFAULT = "default";

  /** In the order of an object's keys: numbers first, then each as it is first filled. */
  public static List<Slot> filledBy(Element component) {
    Map<String, Slot> byName = new LinkedHashMap<>();
    for (TemplateNode child : component.children.nodes) {
      if (child.kind() == NodeKind.SNIPPET_BLOCK) {
        continue;
      }
      String written = child instanceof Element filler ? filler.slotName() : null;
      String name = written == null ? DEFAULT : written;
      Slot slot = byName.get(name);
      if (slot == null) {
        slot = new Slot(name, new ArrayList<>());
        byName.put(name, slot);
      }
      slot.nodes.add(child);
    }
    List<Slot> slots = new ArrayList<>(byName.values());
    if (slots.size() > 1) {
      slots.sort(Comparator.comparingInt(Slot::number));
    }
    return slots;
  }

  /** The slot as which a legacy component sees a snippet that is passed to it. */
  public static String nameOf(SnippetBlock snippet) {
    return snippet.name.name.equals("children") ? DEFAULT : snippet.name.name;
  }

  public boolean isDefault() {
    return name.equals(DEFAULT);
  }

  /** Whether the component also gets this as its prop {@code children}. */
  public boolean isChildrenOf(Element component) {
    return isDefault() && component.attribute("children") == null;
  }

  private int number() {
    boolean numeric =
        !name.isEmpty() && name.length() < 10 && (name.length() == 1 || name.charAt(0) != '0');
    for (int i = 0; numeric && i < name.length(); i++) {
      numeric = name.charAt(i) >= '0' && name.charAt(i) <= '9';
    }
    return numeric ? Integer.parseInt(name) : Integer.MAX_VALUE;
  }
}
