package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top-level {@code <style>} element. */
public final class Style extends Span {
  public final StyleSheet sheet;
  public final List<Attribute> attributes;

  /** The HTML comment just before the element, whose {@code svelte-ignore} covers the style. */
  public final @Nullable Comment comment;

  public Style(
      int start, int end, StyleSheet sheet, List<Attribute> attributes, @Nullable Comment comment) {
    super(start, end);
    this.sheet = sheet;
    this.attributes = attributes;
    this.comment = comment;
  }
}
