package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.emit.Namespaces;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders runs of nodes, and hands each node to the class for its kind. */
final class Fragments {
  private Fragments() {}

  /** The statements for a fragment that stands at the present place in the outer body. */
  static List<Statement> render(Fragment fragment, Body outer) {
    return render(fragment, fragment.nodes, outer);
  }

  /** The same for some of its nodes. */
  static List<Statement> render(Fragment fragment, List<TemplateNode> nodes, Body outer) {
    Body body = outer.nested();
    body.namespace = Namespaces.infer(outer.namespace, fragment.owner, nodes);
    body.isBlock = rendersInBlock(fragment.owner);
    Contents contents = contents(fragment, nodes, body);
    List<Expression> steps = renderHoisted(contents, body);
    if (contents.needsTextMarker() || contents.needsPlaceholder()) {
      body.html().add(Renderer.ANCHOR);
    }
    nodes(contents.rendered(), body, contents.isStandalone(body.markup.analysis));
    Declarations.run(fragment, steps, body);
    return body.finish();
  }

  static Contents contents(Fragment fragment, List<TemplateNode> nodes, Body body) {
    return Contents.of(
        fragment, nodes, body.namespace, body.preserveWhitespace, body.markup.analysis);
  }

  /** Adds the nodes that take up no place, and answers the steps of those that must wait. */
  static List<Expression> renderHoisted(Contents contents, Body body) {
    if (contents.hoisted().isEmpty()) {
      return List.of();
    }
    body.claimNames(contents.hoisted());
    List<Expression> steps = new ArrayList<>();
    for (TemplateNode node : contents.hoisted()) {
      switch (node.kind()) {
        case CONST_TAG -> Declarations.constant((ConstTag) node, body, steps);
        case DECLARATION_TAG -> Declarations.variables((DeclarationTag) node, body, steps);
        case EXPRESSION_TAG -> Tags.inspect((ExpressionTag) node, body);
        case DEBUG_TAG -> Tags.debug((DebugTag) node, body);
        case SNIPPET_BLOCK -> Snippets.declare((SnippetBlock) node, body, body.declarations);
        case SVELTE_HEAD -> SpecialElements.head((Element) node, body);
        case TITLE -> SpecialElements.title((Element) node, body);
        // The window, the document and the body have only listeners and bindings.
        default -> {}
      }
    }
    return steps;
  }

  /**
   * Adds nodes in turn.
   *
   * @param standalone whether there is one node, which can use the anchor of its parent
   */
  static void nodes(List<TemplateNode> nodes, Body body, boolean standalone) {
    for (int i = 0; i < nodes.size(); i++) {
      TemplateNode node = nodes.get(i);
      switch (node.kind()) {
        case TEXT -> body.html().add(Html.escapeText(((Text) node).data));
        case COMMENT -> body.html().add("<!--").add(((Comment) node).data).add("-->");
        case EXPRESSION_TAG -> Tags.expression((ExpressionTag) node, body);
        case HTML_TAG -> Tags.html((HtmlTag) node, body);
        case RENDER_TAG -> Snippets.render((RenderTag) node, body, standalone);
        case IF_BLOCK -> IfBlocks.render((IfBlock) node, body);
        case EACH_BLOCK -> EachBlocks.render((EachBlock) node, body);
        case AWAIT_BLOCK -> AwaitBlocks.render((AwaitBlock) node, body);
        case KEY_BLOCK -> Tags.key((KeyBlock) node, body);
        case SCOPE_BLOCK -> ScopeBlocks.render((ScopeBlock) node, body, standalone);
        case REGULAR_ELEMENT -> Elements.render((Element) node, body);
        case SVELTE_ELEMENT -> DynamicElements.render((Element) node, body);
        case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF ->
            Components.render((Element) node, body, standalone);
        case SVELTE_BOUNDARY -> Boundaries.render((Element) node, body);
        case SVELTE_FRAGMENT -> body.add(block(render(((Element) node).children, body)));
        case SLOT -> LegacySlots.outlet((Element) node, body);
        default -> throw new IllegalArgumentException(node.kind() + " is not rendered in place");
      }
    }
  }

  private static boolean rendersInBlock(@Nullable TemplateNode owner) {
    return owner != null
        && switch (owner.kind()) {
          case IF_BLOCK, EACH_BLOCK, KEY_BLOCK, SCOPE_BLOCK, SVELTE_BOUNDARY, SVELTE_FRAGMENT ->
              true;
          default -> false;
        };
  }
}
