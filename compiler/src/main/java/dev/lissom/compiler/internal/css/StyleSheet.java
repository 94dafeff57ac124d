package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** The content of a style element. */
public final class StyleSheet extends Span {
  public final List<CssNode> nodes;

  StyleSheet(int start, int end, List<CssNode> nodes) {
    super(start, end);
    this.nodes = nodes;
  }
}
