package dev.lissom.compiler.internal.template;

import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;

/**
 * Questions about {@code <select>}, which is compiled differently if it holds more than options.
 */
public final class Selects {
  private Selects() {}

  /** Whether this is a select, an option group or an option with more than its classic content. */
  public static boolean hasRichContent(Element element) {
    return switch (element.name) {
      case "select", "optgroup", "option" -> isRich(element.children, element.name);
      default -> false;
    };
  }

  private static boolean isRich(Fragment fragment, String owner) {
    for (TemplateNode node : fragment.nodes) {
      if (isRich(node, owner)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRich(TemplateNode node, String owner) {
    return switch (node.kind()) {
      case SNIPPET_BLOCK, DEBUG_TAG, CONST_TAG, DECLARATION_TAG, COMMENT, EXPRESSION_TAG -> false;
      case TEXT -> !owner.equals("option") && !Spaces.isBlank(((Text) node).data);
      case REGULAR_ELEMENT -> {
        String name = ((Element) node).name;
        yield owner.equals("option")
            || !(name.equals("option") || (name.equals("optgroup") && owner.equals("select")));
      }
      case IF_BLOCK, EACH_BLOCK, KEY_BLOCK, AWAIT_BLOCK, SCOPE_BLOCK, SVELTE_BOUNDARY -> {
        for (Fragment fragment : node.fragments()) {
          if (isRich(fragment, owner)) {
            yield true;
          }
        }
        yield false;
      }
      default -> true;
    };
  }
}
