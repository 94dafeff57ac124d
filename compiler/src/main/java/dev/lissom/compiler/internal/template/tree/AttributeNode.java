package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;

/** Anything that stands in an opening tag after the name. */
public abstract sealed class AttributeNode extends Span permits Attribute, Directive {
  private final AttributeKind kind;

  /** Without the directive's prefix and modifiers; empty for a spread or an attachment. */
  public final String name;

  public final List<String> modifiers;

  AttributeNode(AttributeKind kind, int start, int end, String name, List<String> modifiers) {
    super(start, end);
    this.kind = kind;
    this.name = name;
    this.modifiers = modifiers;
  }

  public final AttributeKind kind() {
    return kind;
  }
}
