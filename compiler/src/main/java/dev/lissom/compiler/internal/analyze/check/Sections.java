package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the scripts, the style and the options stood among the top-level nodes, from which they
 * were taken out. A comment does not reach past one of them.
 */
final class Sections {
  private Sections() {}

  /** Whether a section starts between two offsets. */
  static boolean between(Root root, int after, int before) {
    return startsIn(root.module, after, before)
        || startsIn(root.instance, after, before)
        || startsIn(root.style, after, before)
        || startsIn(root.options.element, after, before);
  }

  /** The comments in a row before a section, in source order. */
  static List<Comment> commentsBefore(Root root, Span section, boolean acrossText) {
    List<Comment> comments = new ArrayList<>(0);
    for (TemplateNode node : root.markup.nodes) {
      if (node.start > section.start) {
        break;
      }
      if (node instanceof Comment comment && !between(root, node.start, section.start)) {
        comments.add(comment);
      } else if (!node.isTrivia() && !(acrossText && node instanceof Text)) {
        comments.clear();
      }
    }
    return comments;
  }

  private static boolean startsIn(@Nullable Span section, int after, int before) {
    return section != null && section.start > after && section.start < before;
  }
}
