package dev.lissom.compiler.internal.client.markup;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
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
import java.util.List;

/** Sends each node of the markup to the class that renders it. */
public final class Markup implements Children {
  /** The parameter of the component's function that holds the node before which it renders. */
  public static final Identifier ANCHOR = Body.ANCHOR;

  private final Context context;

  private Markup(Context context) {
    this.context = context;
  }

  /** The statements that render the whole markup. */
  public static List<Statement> root(ScriptRewriter script, TopLevel topLevel) {
    Analysis analysis = script.analysis;
    Setting setting = new Setting(analysis.namespace, analysis.preserveWhitespace(), false);
    return new Markup(new Context(script, topLevel)).render(analysis.root.markup, setting);
  }

  @Override
  public List<Statement> render(Fragment fragment, List<TemplateNode> nodes, Setting outer) {
    return Fragments.render(context, this, fragment, nodes, outer);
  }

  @Override
  public void place(TemplateNode subject, Identifier node, Body body, boolean controlled) {
    switch (subject.kind()) {
      case REGULAR_ELEMENT -> new Elements(context, this, (Element) subject, node, body).render();
      case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF ->
          new Components(context, this, (Element) subject, node, body).render();
      case IF_BLOCK -> IfBlocks.render(context, this, (IfBlock) subject, node, body);
      case EACH_BLOCK ->
          EachBlocks.render(context, this, (EachBlock) subject, node, body, controlled);
      case AWAIT_BLOCK -> AwaitBlocks.render(context, this, (AwaitBlock) subject, node, body);
      case KEY_BLOCK -> Tags.key(context, this, (KeyBlock) subject, node, body);
      case SCOPE_BLOCK -> ScopeBlocks.render(context, this, (ScopeBlock) subject, node, body);
      case SNIPPET_BLOCK -> Snippets.declare(context, this, (SnippetBlock) subject, body);
      case RENDER_TAG -> Snippets.render(context, (RenderTag) subject, node, body);
      case HTML_TAG -> Tags.html(context, (HtmlTag) subject, node, body, controlled);
      case DEBUG_TAG -> Tags.debug(context, (DebugTag) subject, body);
      case CONST_TAG -> Declarations.constant(context, (ConstTag) subject, body);
      case DECLARATION_TAG -> Declarations.variables(context, (DeclarationTag) subject, body);
      case COMMENT -> body.dom.comment(((Comment) subject).data);
      case SVELTE_ELEMENT -> DynamicElements.render(context, this, (Element) subject, node, body);
      case SVELTE_BOUNDARY -> Boundaries.render(context, this, (Element) subject, node, body);
      case SLOT -> LegacySlots.outlet(context, this, (Element) subject, node, body);
      case SVELTE_FRAGMENT -> LegacySlots.fragment(context, this, (Element) subject, body);
      case SVELTE_HEAD -> SpecialElements.head(context, this, (Element) subject, body);
      case TITLE -> SpecialElements.title(context, (Element) subject, body);
      case SVELTE_WINDOW, SVELTE_DOCUMENT, SVELTE_BODY ->
          SpecialElements.global(context, (Element) subject, body);
      case EXPRESSION_TAG -> Tags.inspect(context, (ExpressionTag) subject, body);
      case TEXT, EXTENSION_BLOCK, SVELTE_OPTIONS ->
          throw new IllegalArgumentException(subject.kind().name());
    }
  }
}
