package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;

/** What stands around and inside an element. What cannot be seen gets the benefit of the doubt. */
final class Relatives {
  private Relatives() {}

  /** Looks through blocks and components to the nearest element. */
  static boolean mayBeChildOf(Element element, String tag) {
    for (TemplateNode node = element.parent(); node != null; node = node.parent()) {
      if (node instanceof Element parent && parent.isDomElement()) {
        return parent.kind() == NodeKind.SVELTE_ELEMENT || parent.name.equals(tag);
      }
    }
    return false;
  }

  /** Whether a screen reader may find something to read inside. */
  static boolean mayHaveContent(Element element) {
    List<TemplateNode> nodes = element.children.nodes;
    for (int i = 0; i < nodes.size(); i++) {
      if (mayBeContent(nodes.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeContent(TemplateNode node) {
    if (node instanceof Element element && element.isDomElement()) {
      return element.attribute("popover") == null
          && (element.name.equals("selectedcontent")
              || (element.name.equals("img") && element.attribute("alt") != null)
              || mayHaveContent(element));
    }
    return !(node instanceof Text text && Spaces.isBlank(text.data));
  }

  /** Whether something that a label can name may be inside. */
  static boolean mayHoldControl(TemplateNode node) {
    for (Fragment fragment : node.fragments()) {
      for (TemplateNode child : fragment.nodes) {
        if (mayBeControl(child) || mayHoldControl(child)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayBeControl(TemplateNode node) {
    return switch (node.kind()) {
      case COMPONENT, RENDER_TAG, SLOT, SVELTE_ELEMENT -> true;
      case REGULAR_ELEMENT ->
          switch (((Element) node).name) {
            case "button", "input", "keygen", "meter", "output", "progress", "select", "textarea" ->
                true;
            default -> false;
          };
      default -> false;
    };
  }
}
