package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** A {@code svelte-ignore} comment covers the next node of the markup, and all inside that. */
final class Ignores {
  private Ignores() {}

  /** Those that stand just before a node. */
  static List<Comment> before(TemplateNode node) {
    List<Comment> found = new ArrayList<>();
    for (TemplateNode sibling : node.container().nodes) {
      if (sibling == node) {
        break;
      } else if (!sibling.isTrivia()) {
        found.clear();
      } else if (sibling instanceof Comment comment
          && comment.data.strip().startsWith("svelte-ignore")) {
        found.add(comment);
      }
    }
    return found;
  }

  static boolean cover(TemplateNode node, String code) {
    for (TemplateNode up = node; up != null; up = up.parent()) {
      if (before(up).stream().anyMatch(comment -> comment.data.contains(code))) {
        return true;
      }
    }
    return false;
  }
}
