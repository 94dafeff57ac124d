package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Span;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends each node of the markup to the class that renders it. */
public final class Markup {
  /** The node before which a function renders its content. */
  public static final Identifier ANCHOR = id("$$anchor");

  public final ScriptRewriter script;

  /** The top-level snippets that are declared in the module. */
  public final List<Statement> moduleSnippets = new ArrayList<>();

  /** The other top-level snippets, which are declared before the instance script runs. */
  public final List<Statement> instanceSnippets = new ArrayList<>();

  public final Set<String> delegatedEvents = new LinkedHashSet<>();

  final Analysis analysis;
  final boolean dev;
  final Templates templates;
  final Values values = new Values(this);

  /** The each blocks being rendered. */
  final Map<EachBlock, Loop> loops = new HashMap<>();

  /** The signal behind each const tag that destructures. */
  final Map<ConstTag, Identifier> unpackedConstants = new HashMap<>();

  /** Whether the code needs the check of {@link Redeclarations}. */
  boolean mergesScopes;

  public Markup(ScriptRewriter script) {
    this.script = script;
    analysis = script.analysis;
    dev = analysis.settings.dev();
    templates = new Templates(script);
  }

  /** The statements that render the whole markup. */
  public List<Statement> root() {
    Setting setting = new Setting(analysis.namespace(), analysis.preserveWhitespace(), false);
    return Fragments.render(this, analysis.root.markup, setting);
  }

  /**
   * Renders a node other than text.
   *
   * @param node the variable that holds its DOM node or its anchor
   */
  void render(TemplateNode subject, Identifier node, Body body) {
    switch (subject.kind()) {
      case REGULAR_ELEMENT -> new Elements(this, (Element) subject, node, body).render();
      case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF ->
          new Components(this, (Element) subject, node, body).render();
      case IF_BLOCK -> IfBlocks.render(this, (IfBlock) subject, node, body);
      case EACH_BLOCK -> EachBlocks.render(this, (EachBlock) subject, node, body, false);
      case AWAIT_BLOCK -> AwaitBlocks.render(this, (AwaitBlock) subject, node, body);
      case KEY_BLOCK -> Tags.key(this, (KeyBlock) subject, node, body);
      case SCOPE_BLOCK -> ScopeBlocks.render(this, (ScopeBlock) subject, node, body);
      case SNIPPET_BLOCK -> Snippets.declare(this, (SnippetBlock) subject, body);
      case RENDER_TAG -> Snippets.render(this, (RenderTag) subject, node, body);
      case HTML_TAG -> Tags.html(this, (HtmlTag) subject, node, body, false);
      case DEBUG_TAG -> Tags.debug(this, (DebugTag) subject, body);
      case CONST_TAG -> Declarations.constant(this, (ConstTag) subject, body);
      case DECLARATION_TAG -> Declarations.variables(this, (DeclarationTag) subject, body);
      case COMMENT -> body.dom.comment(((Comment) subject).data);
      case SVELTE_ELEMENT -> DynamicElements.render(this, (Element) subject, node, body);
      case SVELTE_BOUNDARY -> Boundaries.render(this, (Element) subject, node, body);
      case SLOT -> LegacySlots.outlet(this, (Element) subject, node, body);
      case SVELTE_FRAGMENT -> LegacySlots.fragment(this, (Element) subject, body);
      case SVELTE_HEAD -> SpecialElements.head(this, (Element) subject, body);
      case TITLE -> SpecialElements.title(this, (Element) subject, body);
      case SVELTE_WINDOW, SVELTE_DOCUMENT, SVELTE_BODY ->
          SpecialElements.global(this, (Element) subject, body);
      case EXPRESSION_TAG -> Tags.inspect(this, (ExpressionTag) subject, body);
      case TEXT, EXTENSION_BLOCK, SVELTE_OPTIONS ->
          throw new IllegalArgumentException(subject.kind().name());
    }
  }

  /** {@code ($$anchor) => { … }}, which renders a branch of a block. */
  FunctionNode branch(Fragment fragment, Body around) {
    return arrow(ANCHOR, block(Fragments.render(this, fragment, around.setting)));
  }

  Identifier variable(String preferred) {
    return analysis.names.id(preferred);
  }

  /** A value that is computed once for each change. */
  Expression derived(Node value) {
    return rt(analysis.runes ? "derived" : "derived_safe_equal", thunk(value));
  }

  /** The call as a statement; in development, the runtime notes where it stands. */
  Statement located(Expression call, String type, Span place, @Nullable Node detail) {
    if (!dev) {
      return statement(call);
    }
    return statement(
        rt(
            "add_svelte_meta",
            arrow(call),
            string(type),
            id(analysis.name),
            script.lineOf(place),
            script.columnOf(place),
            detail == null ? null : object(detail)));
  }

  /** In development, the file, line and column of a node. */
  @Nullable Expression location(Span place) {
    return dev
        ? array(ModuleParts.filename(analysis), script.lineOf(place), script.columnOf(place))
        : null;
  }

  /** One statement that holds these. */
  static Statement together(List<Statement> statements) {
    return statements.size() == 1 ? statements.get(0) : block(statements);
  }
}
