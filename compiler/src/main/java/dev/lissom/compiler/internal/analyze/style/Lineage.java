package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the relation of elements to their ancestors or descendants, a junction to a fragment. */
final class Lineage {
  private final Markup markup;
  private final Relation relation;

  /** Whether only the nearest generation counts. */
  private final boolean direct;

  /** Joins the sites that may render any snippet to all snippets. */
  private final int anySnippet;

  Lineage(Markup markup, boolean direct) {
    this.markup = markup;
    this.direct = direct;
    relation = new Relation(markup);
    anySnippet = relation.junction();
  }

  Relation enclosing() {
    ascend(false);
    return relation;
  }

  Relation ancestors() {
    ascend(true);
    for (TemplateNode site : markup.snippets.sites) {
      leaveSnippetsAt(site);
    }
    connectSelectedContent(false);
    return relation;
  }

  private void ascend(boolean asRendered) {
    for (Element element : markup.elements) {
      relation.connect(relation.origin(element), relation.junction(element.container()));
    }
    for (Fragment fragment : markup.fragments) {
      TemplateNode owner = fragment.owner;
      int junction = relation.junction(fragment);
      Element parent = Markup.asDomElement(owner);
      if (parent != null) {
        relation.connect(junction, relation.target(parent));
      }
      if (asRendered && owner instanceof SnippetBlock) {
        relation.connect(junction, anySnippet);
      } else if (owner != null && (parent == null || !direct)) {
        relation.connect(junction, relation.junction(owner.container()));
      }
    }
  }

  private void leaveSnippetsAt(TemplateNode site) {
    int around = relation.junction(site.container());
    List<SnippetBlock> snippets = markup.snippets.renderedAt(site);
    if (snippets == null) {
      relation.connect(anySnippet, around);
      return;
    }
    for (SnippetBlock snippet : snippets) {
      relation.connect(relation.junction(snippet.body), around);
    }
  }

  Relation descendants() {
    for (Element element : markup.elements) {
      relation.connect(relation.origin(element), relation.junction(element.children));
    }
    for (Fragment fragment : markup.fragments) {
      int junction = relation.junction(fragment);
      for (TemplateNode node : fragment.nodes) {
        descend(junction, node);
      }
    }
    enter(anySnippet, markup.snippets.all);
    connectSelectedContent(true);
    return relation;
  }

  private void descend(int junction, TemplateNode node) {
    Element child = Markup.asDomElement(node);
    if (child != null) {
      relation.connect(junction, relation.target(child));
    }
    if (node instanceof RenderTag) {
      List<SnippetBlock> snippets = markup.snippets.renderedAt(node);
      if (snippets == null) {
        relation.connect(junction, anySnippet);
      } else {
        enter(junction, snippets);
      }
    } else if (child == null || !direct) {
      for (Fragment inner : node.fragments()) {
        relation.connect(junction, relation.junction(inner));
      }
    }
  }

  private void enter(int junction, List<SnippetBlock> snippets) {
    for (SnippetBlock snippet : snippets) {
      relation.connect(junction, relation.junction(snippet.body));
    }
  }

  /** What an option holds also counts as the content of its select's selectedcontent element. */
  private void connectSelectedContent(boolean downwards) {
    for (Element element : markup.elements) {
      boolean isOption = element.name.equals("option");
      Element select =
          isOption || element.name.equals("selectedcontent") ? enclosingSelect(element) : null;
      if (select == null) {
        continue;
      }
      int copy = relation.junction(select);
      if (isOption && downwards) {
        relation.connect(copy, relation.junction(element.children));
      } else if (isOption) {
        relation.connect(relation.junction(element.children), copy);
      } else if (downwards) {
        relation.connect(relation.origin(element), copy);
      } else {
        relation.connect(copy, relation.target(element));
      }
    }
  }

  private static @Nullable Element enclosingSelect(Element element) {
    for (TemplateNode node = element.parent(); node != null; node = node.parent()) {
      if (node instanceof Element around && around.name.equals("select")) {
        return around;
      }
    }
    return null;
  }
}
