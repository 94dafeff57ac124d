package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the relation of elements to the siblings before them, or after them.
 *
 * <p>Each fragment is scanned in two ways. A scan that starts at an element goes on outside the
 * fragment when it reaches the end. A scan that enters the fragment from outside stays in it, so
 * that it cannot go into a snippet at one site and come out at another.
 */
final class Siblings {
  private static final String DEFAULT_SLOT = "default";

  private final Markup markup;
  private final Relation relation;
  private final boolean forwards;

  /** Whether a scan ends at the first element that is always there. */
  private final boolean adjacent;

  private final int intoAnySnippet;
  private final int outOfAnySnippet;

  /** For each fragment, where a scan from outside starts. */
  private final IdentityHashMap<Fragment, Integer> entrances = new IdentityHashMap<>();

  /** The blocks that render an element whichever branch is taken. */
  private final Set<TemplateNode> neverEmpty = Collections.newSetFromMap(new IdentityHashMap<>());

  Siblings(Markup markup, boolean forwards, boolean adjacent) {
    this.markup = markup;
    this.forwards = forwards;
    this.adjacent = adjacent;
    relation = new Relation(markup);
    intoAnySnippet = relation.junction();
    outOfAnySnippet = relation.junction();
  }

  Relation build() {
    for (Element element : markup.elements) {
      relation.connect(relation.origin(element), beyond(element));
    }
    // Inner fragments come later in the list, and their blocks must be judged first.
    for (int i = markup.fragments.size() - 1; i >= 0; i--) {
      scan(markup.fragments.get(i));
    }
    for (SnippetBlock snippet : markup.snippets.all) {
      relation.connect(intoAnySnippet, entrance(snippet.body));
    }
    for (TemplateNode site : markup.snippets.sites) {
      List<SnippetBlock> snippets = markup.snippets.renderedAt(site);
      if (snippets == null) {
        relation.connect(outOfAnySnippet, beyond(site));
        continue;
      }
      for (SnippetBlock snippet : snippets) {
        relation.connect(exit(snippet.body), beyond(site));
      }
    }
    return relation;
  }

  /** Where a scan goes on after a node. */
  private int beyond(TemplateNode node) {
    return relation.junction(node);
  }

  /** Where a scan goes on after the last node of a fragment. */
  private int exit(Fragment fragment) {
    return relation.junction(fragment);
  }

  private int entrance(Fragment fragment) {
    Integer entrance = entrances.get(fragment);
    if (entrance == null) {
      entrance = relation.junction();
      entrances.put(fragment, entrance);
    }
    return entrance;
  }

  private void scan(Fragment fragment) {
    boolean hasSlots = fragment.owner instanceof Element owner && owner.isComponent();
    // What goes into one slot of a component is no sibling of what goes into another.
    Map<String, Integer> lastInSlot = new LinkedHashMap<>();

    int fromOutside = entrance(fragment);
    int count = fragment.nodes.size();
    for (int i = 0; i < count; i++) {
      TemplateNode node = fragment.nodes.get(forwards ? i : count - 1 - i);
      if (node.kind() == NodeKind.TEXT) {
        continue;
      }
      if (isBlock(node) && rendersAlways(node)) {
        neverEmpty.add(node);
      }
      Integer fromInside = lastInSlot.put(hasSlots ? slotOf(node) : DEFAULT_SLOT, beyond(node));
      if (fromInside != null) {
        passFromInside(fromInside, node);
      }
      fromOutside = passFromOutside(fromOutside, node);
    }
    for (int last : lastInSlot.values()) {
      relation.connect(last, exit(fragment));
    }
    leave(fragment);
  }

  private void passFromInside(int junction, TemplateNode node) {

    NodeKind kind = node.kind();
    if (kind == NodeKind.RENDER_TAG || kind == NodeKind.SLOT || kind == NodeKind.COMPONENT) {
      relation.connect(junction, markup.foreignContent());
    }
    boolean elsewhere = kind == NodeKind.REGULAR_ELEMENT && isSlotted((Element) node);
    if (!elsewhere) {
      enter(junction, node);
    }
    if (elsewhere || !endsScan(node)) {
      relation.connect(junction, beyond(node));
    }
  }

  private int passFromOutside(int junction, TemplateNode node) {
    if (node.kind() != NodeKind.COMPONENT) {
      enter(junction, node);
    }
    // A junction that nothing leads to takes the rest of the fragment.
    return endsScan(node) ? relation.junction() : junction;
  }

  private boolean endsScan(TemplateNode node) {
    return adjacent && isCertain(node);
  }

  private boolean isCertain(TemplateNode node) {
    return node.kind() == NodeKind.REGULAR_ELEMENT || neverEmpty.contains(node);
  }

  private void enter(int junction, TemplateNode node) {
    Element element = Markup.asDomElement(node);
    if (element != null) {
      relation.connect(junction, relation.target(element));
      return;
    }
    if (isBlock(node) || node.kind() == NodeKind.COMPONENT) {
      for (Fragment branch : node.fragments()) {
        relation.connect(junction, entrance(branch));
      }
    }
    if (node.kind() == NodeKind.RENDER_TAG || node.kind() == NodeKind.COMPONENT) {
      List<SnippetBlock> snippets = markup.snippets.renderedAt(node);
      if (snippets == null) {
        relation.connect(junction, intoAnySnippet);
        return;
      }
      for (SnippetBlock snippet : snippets) {
        relation.connect(junction, entrance(snippet.body));
      }
    }
  }

  private void leave(Fragment fragment) {
    TemplateNode owner = fragment.owner;
    if (owner instanceof SnippetBlock) {
      relation.connect(exit(fragment), outOfAnySnippet);
    } else if (owner != null
        && (isBlock(owner) || (owner instanceof Element element && element.isComponent()))) {
      relation.connect(exit(fragment), beyond(owner));
    }
    if (owner instanceof EachBlock each && fragment == each.body) {
      enter(exit(fragment), each);
    }
  }

  private boolean rendersAlways(TemplateNode block) {
    List<Fragment> branches = block.fragments();
    int needed =
        switch (block.kind()) {
          case KEY_BLOCK, SCOPE_BLOCK -> 1;
          case AWAIT_BLOCK -> 3;
          // A slot's one fragment is only its fallback.
          default -> 2;
        };
    boolean always = branches.size() == needed;
    for (Fragment branch : branches) {
      always = always && hasCertainNode(branch);
    }
    return always;
  }

  private boolean hasCertainNode(Fragment fragment) {
    for (TemplateNode node : fragment.nodes) {
      if (isCertain(node)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlock(TemplateNode node) {
    return switch (node.kind()) {
      case IF_BLOCK, EACH_BLOCK, AWAIT_BLOCK, KEY_BLOCK, SCOPE_BLOCK, SLOT -> true;
      default -> false;
    };
  }

  private static String slotOf(TemplateNode node) {
    String name = node instanceof Element element ? element.slotName() : null;
    return name == null ? DEFAULT_SLOT : name;
  }

  private static boolean isSlotted(Element element) {
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.ATTRIBUTE && attribute.name.equalsIgnoreCase("slot")) {
        return true;
      }
    }
    return false;
  }
}
