package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.emit.Namespaces;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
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

/** Sends each node of the markup to the class that renders it. */
public final class Markup implements Children {
  private final ScriptRewriter script;
  private final Settling settling;
  private final KeptValues kept;
  private final Snippets snippets;
  private final Tags tags;

  private Markup(ScriptRewriter script) {
    this.script = script;
    settling = new Settling(script.names);
    kept = new KeptValues(script.analysis, script.names);
    snippets = new Snippets(script, this, settling);
    tags = new Tags(script, this);
  }

  /** The statements that render the whole markup. */
  public static List<Statement> root(ScriptRewriter script) {
    Analysis analysis = script.analysis;
    Markup markup = new Markup(script);
    Body body = new Body(analysis.namespace, analysis.preserveWhitespace());
    List<Statement> statements = markup.render(analysis.root.markup, body);
    if (!analysis.usesComponentBindings) {
      return statements;
    }
    List<Statement> repeated = markup.settling.repeat(statements, Settling.OF_COMPONENT);
    repeated.addAll(0, markup.kept.declarations());
    return repeated;
  }

  @Override
  public List<Statement> render(Fragment fragment, List<TemplateNode> nodes, Body outer) {
    Body body = outer.nested();
    body.namespace = Namespaces.infer(outer.namespace, fragment.owner, nodes);
    body.isBlock = rendersInBlock(fragment.owner);
    Contents contents = body.contents(fragment, nodes, script.analysis);
    List<Expression> steps = hoist(contents, body);
    if (contents.needsTextMarker() || contents.needsPlaceholder()) {
      body.html().add(Renderer.ANCHOR);
    }
    place(contents.rendered(), body, contents.isStandalone(script.analysis));
    Declarations.run(fragment, steps, body);
    return body.finish();
  }

  @Override
  public List<Expression> hoist(Contents contents, Body body) {
    if (contents.hoisted().isEmpty()) {
      return List.of();
    }
    body.claimNames(contents.hoisted());
    List<Expression> steps = new ArrayList<>();
    for (TemplateNode node : contents.hoisted()) {
      switch (node.kind()) {
        case CONST_TAG -> new Declarations(script, kept).constant((ConstTag) node, body, steps);
        case DECLARATION_TAG ->
            new Declarations(script, kept).variables((DeclarationTag) node, body, steps);
        case EXPRESSION_TAG -> tags.inspect((ExpressionTag) node, body);
        case DEBUG_TAG -> tags.debug((DebugTag) node, body);
        case SNIPPET_BLOCK -> snippets.declare((SnippetBlock) node, body, body.declarations);
        case SVELTE_HEAD -> new SpecialElements(script, this).head((Element) node, body);
        case TITLE -> new SpecialElements(script, this).title((Element) node, body);
        // The window, the document and the body have only listeners and bindings.
        default -> {}
      }
    }
    return steps;
  }

  @Override
  public void place(List<TemplateNode> nodes, Body body, boolean standalone) {
    for (int i = 0; i < nodes.size(); i++) {
      TemplateNode node = nodes.get(i);
      switch (node.kind()) {
        case TEXT -> body.html().add(Html.escapeText(((Text) node).data));
        case COMMENT -> body.html().add("<!--").add(((Comment) node).data).add("-->");
        case EXPRESSION_TAG -> tags.expression((ExpressionTag) node, body);
        case HTML_TAG -> tags.html((HtmlTag) node, body);
        case RENDER_TAG -> snippets.render((RenderTag) node, body, standalone);
        case IF_BLOCK -> new IfBlocks(script, this).render((IfBlock) node, body);
        case EACH_BLOCK -> new EachBlocks(script, this).render((EachBlock) node, body);
        case AWAIT_BLOCK -> new AwaitBlocks(script, this).render((AwaitBlock) node, body);
        case KEY_BLOCK -> tags.key((KeyBlock) node, body);
        case SCOPE_BLOCK ->
            new ScopeBlocks(script, this, settling).render((ScopeBlock) node, body, standalone);
        case REGULAR_ELEMENT -> new Elements(script, this).render((Element) node, body);
        case SVELTE_ELEMENT -> new DynamicElements(script, this).render((Element) node, body);
        case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF ->
            new Components(
                    script,
                    new ComponentChildren(script, this, snippets),
                    settling,
                    (Element) node,
                    body)
                .render(standalone);
        case SVELTE_BOUNDARY -> new Boundaries(script, this, snippets).render((Element) node, body);
        case SVELTE_FRAGMENT -> body.add(block(render(((Element) node).children, body)));
        case SLOT -> new LegacySlots(script, this).outlet((Element) node, body);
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
