package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;

/**
 * A comment with its delimiters. Comments are kept in one list, in source order, not in the tree.
 */
public final class JsComment extends Span {
  public final boolean block;

  public JsComment(int start, int end, boolean block) {
    super(start, end);
    this.block = block;
  }

  public String text(Source source) {
    return source.text.substring(start + 2, block ? end - 2 : end);
  }
}
