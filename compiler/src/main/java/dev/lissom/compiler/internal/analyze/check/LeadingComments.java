package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the node that each JavaScript comment leads: the outermost one that starts next. A comment
 * that follows a node on its line, or that ends a list, trails instead and leads nothing.
 */
final class LeadingComments extends Walker {
  private final Ignores ignores;
  private final List<JsComment> comments;
  private final String source;
  private final boolean typescript;
  private int next;
  private @Nullable Node parent;

  private LeadingComments(Analysis analysis, Ignores ignores) {
    this.ignores = ignores;
    comments = analysis.root.comments;
    source = analysis.unit.source().text;
    typescript = analysis.root.typescript;
  }

  static void find(Analysis analysis, Node code, Ignores ignores) {
    LeadingComments search = new LeadingComments(analysis, ignores);
    search.seek(code.start);
    if (search.isNextBefore(code.end)) {
      search.visit(code);
    }
  }

  /** Moves to the first comment inside the code, or directly in front of it. */
  private void seek(int start) {
    int high = comments.size();
    while (next < high) {
      int middle = (next + high) >>> 1;
      if (comments.get(middle).start < start) {
        next = middle + 1;
      } else {
        high = middle;
      }
    }
    int edge = start;
    while (next > 0 && holdsOnly(comments.get(next - 1).end, edge, "( \t\r\n")) {
      edge = comments.get(--next).start;
    }
  }

  @Override
  public void visit(Node node) {
    if (node.start == Span.NOWHERE) {
      // Generated code may hold the user's.
      visitChildren(node);
      return;
    }
    int first = next;
    skipTo(node.start);
    for (int i = afterErasedCode(first, node); i < next; i++) {
      ignores.apply(comments.get(i), node);
    }
    Node outer = parent;
    if (isNextBefore(node.end)) {
      parent = node;
      visitChildren(node);
      parent = outer;
      if (node instanceof Member member && !member.computed) {
        skipTo(member.property.start);
      }
    }
    if (outer == null || outer.end == node.end || next == comments.size()) {
      return;
    }
    if (isLastInList(node, outer)) {
      skipTo(outer.end);
    } else if (holdsOnly(node.end, comments.get(next).start, ",) \t")) {
      next++;
    }
  }

  /** A comment that leads a type declaration goes with it. */
  private int afterErasedCode(int first, Node node) {
    if (!typescript || !(node instanceof Statement)) {
      return first;
    }
    int index = next;
    int edge = node.start;
    while (index > first && Spaces.skip(source, comments.get(index - 1).end) == edge) {
      edge = comments.get(--index).start;
    }
    return index;
  }

  private static boolean isLastInList(Node node, Node parent) {
    List<? extends Node> list =
        switch (parent.kind()) {
          case PROGRAM -> ((Program) parent).body;
          case BLOCK -> ((Block) parent).body;
          case ARRAY_LITERAL -> ((ArrayLiteral) parent).elements;
          case OBJECT_LITERAL -> ((ObjectLiteral) parent).properties;
          default -> List.of();
        };
    return !list.isEmpty() && list.get(list.size() - 1) == node;
  }

  private boolean isNextBefore(int offset) {
    return next < comments.size() && comments.get(next).start < offset;
  }

  private void skipTo(int offset) {
    while (isNextBefore(offset)) {
      next++;
    }
  }

  private boolean holdsOnly(int from, int to, String characters) {
    for (int i = from; i < to; i++) {
      if (characters.indexOf(source.charAt(i)) < 0) {
        return false;
      }
    }
    return from <= to;
  }
}
