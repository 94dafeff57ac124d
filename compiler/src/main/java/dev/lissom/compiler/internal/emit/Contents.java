package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a fragment, sorted for rendering.
 *
 * @param hoisted the declarations, inspections and special elements, which take up no place
 * @param rendered the rest, without the comments and the white space that do not show
 */
public record Contents(Fragment fragment, List<TemplateNode> hoisted, List<TemplateNode> rendered) {
  /** Sorts the nodes, which are all or some of those of the fragment. */
  public static Contents of(
      Fragment fragment,
      List<TemplateNode> nodes,
      Namespace namespace,
      boolean preserveWhitespace,
      Analysis analysis) {
    TemplateNode owner = fragment.owner;
    boolean preserveComments = analysis.settings.preserveComments();
    List<TemplateNode> hoisted = List.of();
    List<TemplateNode> rendered = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      TemplateNode node = nodes.get(i);
      if (takesNoPlace(node)) {
        hoisted = hoisted.isEmpty() ? new ArrayList<>() : hoisted;
        hoisted.add(node);
      } else if (preserveComments || node.kind() != NodeKind.COMMENT) {
        rendered.add(node);
      }
    }
    if (!preserveWhitespace) {
      rendered = Whitespace.collapse(rendered, ignoresSpaces(owner, namespace));
    }
    // Svelte leaves out a lone line break that opens a pre, as an HTML parser would.
    if (isElement(owner, "pre")
        && !rendered.isEmpty()
        && rendered.get(0) instanceof Text first
        && (first.data.equals("\n") || first.data.equals("\r\n"))) {
      rendered.remove(0);
    }
    // Svelte adds an empty comment after a lone script, which makes its template a fragment.
    if (rendered.size() == 1 && isElement(rendered.get(0), "script")) {
      rendered.add(new Comment(NOWHERE, NOWHERE, ""));
    }
    return new Contents(fragment, hoisted, rendered);
  }

  /** Whether the only node is a component, snippet or scope that can use its parent's anchor. */
  public boolean isStandalone(Analysis analysis) {
    if (rendered.size() != 1 || fragment.isLoopFallback()) {
      return false;
    }
    TemplateNode only = rendered.get(0);
    if (only.kind() == NodeKind.SCOPE_BLOCK) {
      return true;
    }
    if (only instanceof RenderTag tag) {
      return !tag.isDynamic();
    }
    if (only.kind() != NodeKind.COMPONENT
        || analysis.settings.hmr()
        || ((Element) only).isDynamicComponent(analysis.runes)) {
      return false;
    }
    for (AttributeNode attribute : ((Element) only).attributes) {
      if (attribute.kind() == AttributeKind.ATTRIBUTE && attribute.name.startsWith("--")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a marker must keep the first text apart from any text that the owner follows. */
  public boolean needsTextMarker() {
    TemplateNode owner = fragment.owner;
    if (rendered.isEmpty() || !isTextual(rendered.get(0))) {
      return false;
    }
    return owner == null
        || switch (owner.kind()) {
          case SNIPPET_BLOCK,
              EACH_BLOCK,
              SCOPE_BLOCK,
              COMPONENT,
              SVELTE_COMPONENT,
              SVELTE_SELF,
              SVELTE_BOUNDARY ->
              true;
          default -> false;
        };
  }

  /**
   * Whether an anchor must stand in for nodes that only declare, so that a loop has one to move.
   */
  public boolean needsPlaceholder() {
    return fragment.isLoopFallback() && rendered.isEmpty() && !hoisted.isEmpty();
  }

  public boolean hoists(NodeKind kind) {
    for (TemplateNode node : hoisted) {
      if (node.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  public static boolean isTextual(TemplateNode node) {
    return node.kind() == NodeKind.TEXT || node.kind() == NodeKind.EXPRESSION_TAG;
  }

  private static boolean isElement(@Nullable TemplateNode node, String name) {
    return node != null
        && node.kind() == NodeKind.REGULAR_ELEMENT
        && ((Element) node).name.equals(name);
  }

  private static boolean takesNoPlace(TemplateNode node) {
    return switch (node.kind()) {
      case CONST_TAG,
          DECLARATION_TAG,
          DEBUG_TAG,
          SNIPPET_BLOCK,
          SVELTE_BODY,
          SVELTE_DOCUMENT,
          SVELTE_HEAD,
          SVELTE_WINDOW,
          TITLE ->
          true;
      case EXPRESSION_TAG -> {
        Rune rune = Rune.of(((ExpressionTag) node).value.expression);
        yield rune == Rune.INSPECT || rune == Rune.INSPECT_WITH;
      }
      default -> false;
    };
  }

  /** Whether a space between two children would mean nothing. */
  private static boolean ignoresSpaces(@Nullable TemplateNode owner, Namespace namespace) {
    if (namespace == Namespace.SVG) {
      TemplateNode up = owner;
      while (up != null && !isElement(up, "text")) {
        up = up.parent();
      }
      if (up == null) {
        return true;
      }
    }
    return owner != null
        && owner.kind() == NodeKind.REGULAR_ELEMENT
        && switch (((Element) owner).name) {
          case "select", "datalist", "table", "thead", "tbody", "tfoot", "colgroup", "tr" -> true;
          default -> false;
        };
  }
}
