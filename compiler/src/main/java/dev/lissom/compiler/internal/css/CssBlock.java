package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declarations and rules in braces, which the span includes. */
public final class CssBlock extends Span {
  public final List<CssNode> nodes;

  CssBlock(int start, int end, List<CssNode> nodes) {
    super(start, end);
    this.nodes = nodes;
  }

  public @Nullable Declaration firstDeclaration() {
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        return declaration;
      }
    }
    return null;
  }
}
