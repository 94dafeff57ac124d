package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;

/** An item of a style sheet or of a block. */
public abstract sealed class CssNode extends Span permits AtRule, Declaration, StyleRule {
  CssNode(int start, int end) {
    super(start, end);
  }
}
