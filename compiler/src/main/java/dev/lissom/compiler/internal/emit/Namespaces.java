package dev.lissom.compiler.internal.emit;

import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the namespace that the nodes of a fragment are created in. */
public final class Namespaces {
  private Namespaces() {}

  /**
   * The namespace of nodes that get a template of their own.
   *
   * @param owner the node that holds them; absent for the markup of the file
   */
  public static Namespace infer(
      Namespace inherited, @Nullable TemplateNode owner, List<TemplateNode> nodes) {
    if (owner instanceof Element element && element.isDomElement()) {
      return element.childNamespace();
    }
    Namespace found = isRenderedElsewhere(owner) ? new Search().in(nodes) : null;
    if (found != null) {
      return found;
    }
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).kind() == NodeKind.REGULAR_ELEMENT) {
        Namespace own = ((Element) nodes.get(i)).namespace;
        found = found == null || found == own ? own : Namespace.HTML;
      }
    }
    return found == null ? inherited : found;
  }

  /** Whether the surrounding markup says little about where the nodes end up. */
  private static boolean isRenderedElsewhere(@Nullable TemplateNode owner) {
    return owner == null
        || switch (owner.kind()) {
          case COMPONENT, SVELTE_COMPONENT, SVELTE_FRAGMENT, SNIPPET_BLOCK, SLOT -> true;
          default -> false;
        };
  }

  /** Looks through blocks: any HTML element decides, and with no text about, the first element. */
  private static final class Search {
    private @Nullable Namespace found;
    private boolean hasText;

    @Nullable Namespace in(List<TemplateNode> nodes) {
      for (int i = 0; i < nodes.size() && found != Namespace.HTML; i++) {
        TemplateNode node = nodes.get(i);
        switch (node.kind()) {
          case REGULAR_ELEMENT, SVELTE_ELEMENT -> {
            Namespace own = ((Element) node).namespace;
            found = found == null || own == Namespace.HTML ? own : found;
          }
          case TEXT -> hasText = hasText || !Spaces.isBlank(((Text) node).data);
          case IF_BLOCK, EACH_BLOCK, AWAIT_BLOCK, KEY_BLOCK, SCOPE_BLOCK -> {
            for (Fragment fragment : node.fragments()) {
              in(fragment.nodes);
            }
          }
          default -> {}
        }
      }
      return hasText && found != Namespace.HTML ? null : found;
    }
  }
}
