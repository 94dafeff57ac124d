package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;

/** Whitespace, as HTML and as JavaScript define it. */
final class Blanks {
  private Blanks() {}

  static boolean isSpace(char c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : c == 0xFEFF || Character.isSpaceChar(c);
  }

  /** The first offset from this one on that holds no space. */
  static int skip(String text, int from) {
    int i = from;
    while (i < text.length() && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The start of the run of spaces that ends at an offset. */
  static int skipBack(String text, int from) {
    int i = from;
    while (i > 0 && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  static boolean isBlank(String text) {
    return skip(text, 0) == text.length();
  }

  /** Whether the node is a comment, or text made of any kind of space. */
  static boolean isTrivia(TemplateNode node) {
    return node.kind() == NodeKind.COMMENT || (node instanceof Text text && isBlank(text.data));
  }

  /** Whether the node is text that an HTML parser skips, which a no-break space is not. */
  static boolean isInsignificant(TemplateNode node) {
    if (!(node instanceof Text text)) {
      return false;
    }
    for (int i = 0; i < text.data.length(); i++) {
      char c = text.data.charAt(i);
      if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
        return false;
      }
    }
    return true;
  }
}
