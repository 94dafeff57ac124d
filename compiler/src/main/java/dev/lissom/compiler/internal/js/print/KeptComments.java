package dev.lissom.compiler.internal.js.print;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The comments that bundlers read. Each is written once, before the node that followed it. */
final class KeptComments {
  private static final String[] MARKS = {
    "@license",
    "@preserve",
    "@__PURE__",
    "#__PURE__",
    "@__NO_SIDE_EFFECTS__",
    "#__NO_SIDE_EFFECTS__",
    "@vite-ignore"
  };

  private final Source source;
  private final Output out;

  /** By the offset of the token that follows. */
  private final Map<Integer, List<JsComment>> waiting = new LinkedHashMap<>();

  KeptComments(Source source, List<JsComment> comments, Output out) {
    this.source = source;
    this.out = out;
    for (int first = 0; first < comments.size(); ) {
      int last = first;
      int next = skipSpace(comments.get(first).end);
      while (last + 1 < comments.size() && comments.get(last + 1).start == next) {
        next = skipSpace(comments.get(++last).end);
      }
      for (; first <= last; first++) {
        keep(comments.get(first), next);
      }
    }
  }

  boolean precede(Span node) {
    return !waiting.isEmpty() && anchor(node) != Span.NOWHERE;
  }

  /** Writes the node's comments on lines of their own. */
  void writeAbove(Span node) {
    if (precede(node)) {
      for (JsComment comment : take(node)) {
        out.writeLines(source.slice(comment));
        out.newLine();
      }
    }
  }

  /** Writes the node's comments without a line break, which would end a {@code return}. */
  void writeInline(Span node) {
    for (JsComment comment : take(node)) {
      String text = comment.text(source).replace("*/", "* /");
      out.write("/*");
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        out.write(c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029 ? ' ' : c);
      }
      out.write("*/ ");
    }
  }

  /** Writes the licences whose nodes are not in the output. */
  void writeRemainingLicences() {
    for (List<JsComment> comments : waiting.values()) {
      for (JsComment comment : comments) {
        if (isLicence(comment.text(source))) {
          out.writeLines(source.slice(comment));
          out.lineFeed();
        }
      }
    }
  }

  private List<JsComment> take(Span node) {
    return requireNonNull(waiting.remove(anchor(node)));
  }

  /** A node's span leaves out the parentheses around it, so one pair is looked through. */
  private int anchor(Span node) {
    if (waiting.containsKey(node.start)) {
      return node.start;
    }
    int before = node.start - 1;
    return before >= 0 && source.chars[before] == '(' && waiting.containsKey(before)
        ? before
        : Span.NOWHERE;
  }

  private void keep(JsComment comment, int anchor) {
    if (hasMark(comment)) {
      List<JsComment> comments = waiting.get(anchor);
      if (comments == null) {
        comments = new ArrayList<>(1);
        waiting.put(anchor, comments);
      }
      comments.add(comment);
    }
  }

  private int skipSpace(int offset) {
    int at = offset;
    while (at < source.length() && source.chars[at] <= ' ') {
      at++;
    }
    return at;
  }

  private static boolean isLicence(String text) {
    return text.startsWith("!") || text.contains("@license") || text.contains("@preserve");
  }

  /** It is read once and in place, since libraries have more comments than code. */
  private boolean hasMark(JsComment comment) {
    char[] chars = source.chars;
    for (int at = comment.start + 2; at < comment.end; at++) {
      char c = chars[at];
      if ((c == '@' || c == '#' || c == 'w') && startsMark(at)) {
        return true;
      }
    }
    return chars[comment.start + 2] == '!';
  }

  private boolean startsMark(int at) {
    if (source.chars[at] == 'w') {
      // Webpack's settings are named like webpackChunkName.
      return source.chars[at + 1] == 'e'
          && source.text.startsWith("webpack", at)
          && Character.isUpperCase(source.chars[at + "webpack".length()]);
    }
    for (String mark : MARKS) {
      if (source.chars[at + 1] == mark.charAt(1) && source.text.startsWith(mark, at)) {
        return true;
      }
    }
    return false;
  }
}
