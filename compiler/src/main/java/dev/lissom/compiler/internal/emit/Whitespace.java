package dev.lissom.compiler.internal.emit;

import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes the white space that a browser would not show. */
public final class Whitespace {
  private Whitespace() {}

  /**
   * Trims the two ends, and leaves one space where text meets an element or a block. Space next to
   * an expression is part of the text, and stays.
   */
  static List<TemplateNode> collapse(List<TemplateNode> nodes, boolean dropLoneSpaces) {
    int from = 0;
    int to = nodes.size();
    while (from < to && Html.isBlank(nodes.get(from))) {
      from++;
    }
    while (from < to && Html.isBlank(nodes.get(to - 1))) {
      to--;
    }
    List<TemplateNode> kept = new ArrayList<>(to - from);
    boolean afterSpace = false;
    for (int i = from; i < to; i++) {
      if (!(nodes.get(i) instanceof Text text)) {
        kept.add(nodes.get(i));
        afterSpace = false;
        continue;
      }
      String before = i == from || afterSpace ? "" : isTag(nodes.get(i - 1)) ? null : " ";
      String after = i == to - 1 ? "" : isTag(nodes.get(i + 1)) ? null : " ";
      String data = replaceEnds(text.data, before, after);
      afterSpace = !data.isEmpty() && Html.isSpace(data.charAt(data.length() - 1));
      if (!data.isEmpty() && !(dropLoneSpaces && data.equals(" "))) {
        String raw = text.raw.equals(text.data) ? data : replaceEnds(text.raw, before, after);
        kept.add(new Text(text.start, text.end, raw, data));
      }
    }
    return kept;
  }

  /** The text with each run of white space made one space. */
  public static String squeeze(String text) {
    StringBuilder squeezed = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Html.isSpace(c)) {
        squeezed.append(c);
      } else if (i == 0 || !Html.isSpace(text.charAt(i - 1))) {
        squeezed.append(' ');
      }
    }
    return squeezed.toString();
  }

  /** Replaces the white space at each end for which a replacement is given. */
  private static String replaceEnds(String text, @Nullable String before, @Nullable String after) {
    int start = 0;
    while (before != null && start < text.length() && Html.isSpace(text.charAt(start))) {
      start++;
    }
    if (start == text.length() && before != null) {
      return start == 0 || before.isEmpty() ? "" : after == null ? before : after;
    }
    int end = text.length();
    while (after != null && end > start && Html.isSpace(text.charAt(end - 1))) {
      end--;
    }
    String middle = text.substring(start, end);
    if (start > 0 && before != null) {
      middle = before.concat(middle);
    }
    return end < text.length() && after != null ? middle.concat(after) : middle;
  }

  private static boolean isTag(TemplateNode node) {
    return node.kind() == NodeKind.EXPRESSION_TAG;
  }
}
