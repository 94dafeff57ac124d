package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** The content of a style element. */
public final class StyleSheet extends Span {
  public final List<CssNode> nodes;

  /** In source order. Only a parse for tools keeps them. */
  public final List<Span> comments;

  StyleSheet(int start, int end, List<CssNode> nodes, List<Span> comments) {
    super(start, end);
    this.nodes = nodes;
    this.comments = comments;
  }
}
