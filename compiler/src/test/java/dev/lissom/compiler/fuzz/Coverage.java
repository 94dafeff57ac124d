package dev.lissom.compiler.fuzz;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.BitSet;
import java.util.List;

/** Checks that the spans of a parse nest, and that they account for all of the text. */
final class Coverage {
  private final Syntax syntax;
  private final String text;
  private final BitSet covered = new BitSet();

  private Coverage(Syntax syntax) {
    this.syntax = syntax;
    text = syntax.text();
  }

  static void check(Syntax syntax) {
    Coverage coverage = new Coverage(syntax);
    Root root = syntax.root();
    Span whole = new Span(0, syntax.text().length());
    coverage.nodes(root.markup.nodes, whole);
    if (root.options.element != null) {
      coverage.nodes(List.of(root.options.element), whole);
    }
    for (Script script : new Script[] {root.module, root.instance}) {
      if (script != null) {
        coverage.cover(syntax.tags().of(script), script);
        coverage.cover(script.program.body, script.program);
      }
    }
    if (root.style != null) {
      coverage.cover(syntax.tags().of(root.style), root.style);
      coverage.cover(root.style.sheet.nodes, root.style);
      coverage.cover(root.style.sheet.comments, root.style);
    }
    coverage.cover(root.comments, whole);
    coverage.cover(syntax.types().all(), whole);
    coverage.cover(syntax.skipped(), whole);
    coverage.requireWhole();
  }

  private void nodes(List<TemplateNode> nodes, Span outer) {
    int previous = outer.start;
    for (TemplateNode node : nodes) {
      require(outer.contains(node) && previous <= node.start && node.start <= node.end, node.start);
      previous = node.end;
      cover(node.fragments().isEmpty() ? List.of(node) : syntax.tags().of(node), node);
      for (Fragment fragment : node.fragments()) {
        nodes(fragment.nodes, node);
      }
    }
  }

  private void cover(List<? extends Span> spans, Span outer) {
    for (Span span : spans) {
      require(outer.contains(span) && span.start <= span.end, span.start);
      covered.set(span.start, span.end);
    }
  }

  private void requireWhole() {
    for (int i = covered.nextClearBit(0); i < text.length(); i = covered.nextClearBit(i + 1)) {
      require(Character.isWhitespace(text.charAt(i)) || Character.isSpaceChar(text.charAt(i)), i);
    }
  }

  private void require(boolean holds, int offset) {
    if (!holds) {
      throw new AssertionError("The spans are wrong at " + around(text, offset));
    }
  }

  static String around(String text, int offset) {
    int at = Math.max(0, Math.min(offset, text.length()));
    return text.substring(Math.max(0, at - 50), at)
        + "‸"
        + text.substring(at, Math.min(text.length(), at + 50));
  }
}
