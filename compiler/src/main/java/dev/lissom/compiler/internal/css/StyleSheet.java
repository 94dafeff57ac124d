package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;

/** The content of a style element. */
public final class StyleSheet extends Span {
  public StyleSheet(int start, int end) {
    super(start, end);
  }
}
