package dev.lissom.compiler.internal.template.tree;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the markup. Its fields that are not final are set by lowering or the analysis. */
public abstract sealed class TemplateNode extends Span
    permits AwaitBlock,
        Comment,
        ConstTag,
        DebugTag,
        DeclarationTag,
        EachBlock,
        Element,
        ExpressionTag,
        ExtensionBlock,
        HtmlTag,
        IfBlock,
        KeyBlock,
        RenderTag,
        ScopeBlock,
        SnippetBlock,
        Text {
  private final NodeKind kind;

  /** Absent for the parts of an attribute's value. */
  @Nullable Fragment container;

  @Nullable TemplateNode parent;

  /** Whether the source has an extension here, and not the plain Svelte that this node is. */
  public boolean isExtended;

  TemplateNode(NodeKind kind, int start, int end) {
    super(start, end);
    this.kind = kind;
  }

  public final NodeKind kind() {
    return kind;
  }

  public final boolean isAttributePart() {
    return container == null;
  }

  /** The fragment that lists this node. */
  public final Fragment container() {
    return requireNonNull(container);
  }

  /**
   * The element or block around this node, if any. For any else-if, it is the chain's first block.
   */
  public final @Nullable TemplateNode parent() {
    return parent;
  }

  /** The fragments directly inside this node, in source order. */
  public List<Fragment> fragments() {
    return List.of();
  }

  /** Whether this is a comment, or text made of any kind of space. */
  public final boolean isTrivia() {
    return kind == NodeKind.COMMENT || (this instanceof Text text && Spaces.isBlank(text.data));
  }
}
