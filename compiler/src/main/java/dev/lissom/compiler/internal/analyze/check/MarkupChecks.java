package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The walk over the markup, which hands each node to its rules. */
final class MarkupChecks {
  final BlockChecks blocks;
  final LegacyMarkupChecks legacy;

  private final Analysis analysis;
  private final ScriptChecks scripts;
  private final Ignores ignores;
  private final Deprecations deprecations;
  private final ElementChecks elements;
  private final BindChecks binds;
  private Placement placement = Placement.UNKNOWN;

  MarkupChecks(
      Analysis analysis, ScriptChecks scripts, Ignores ignores, Deprecations deprecations) {
    this.analysis = analysis;
    this.scripts = scripts;
    this.ignores = ignores;
    this.deprecations = deprecations;
    blocks = new BlockChecks(analysis);
    legacy = new LegacyMarkupChecks(analysis, deprecations);
    elements = new ElementChecks(analysis, legacy);
    binds = new BindChecks(analysis, scripts.writes);
  }

  void visitFragment(Fragment fragment) {
    ignores.inFragment(fragment);
    visitAll(fragment.nodes);
  }

  private void visitAll(List<TemplateNode> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      try {
        visit(nodes.get(i));
      } catch (Fault fault) {
        analysis.unit.errors().report(fault);
      }
    }
  }

  private void visit(TemplateNode node) {
    deprecations.check(node);
    switch (node.kind()) {
      case COMMENT -> {}
      case TEXT -> {
        checkText(node);
        Bidi.check(analysis.unit, (Text) node);
      }
      case EXPRESSION_TAG -> {
        checkText(node);
        visitValue(((ExpressionTag) node).value, node);
      }
      case HTML_TAG, CONST_TAG, DECLARATION_TAG, DEBUG_TAG, RENDER_TAG -> visitTag(node);
      case IF_BLOCK, EACH_BLOCK, AWAIT_BLOCK, KEY_BLOCK -> {
        check(node);
        Placement outer = placement;
        placement = outer.insideBlock();
        scripts.reads.enclosingBlocks++;
        visitBlock(node);
        scripts.reads.enclosingBlocks--;
        placement = outer;
      }
      case SCOPE_BLOCK -> {
        check(node);
        Placement outer = placement;
        placement = outer.insideBlock();
        visitFragment(((ScopeBlock) node).body);
        placement = outer;
      }
      case SNIPPET_BLOCK -> visitSnippet((SnippetBlock) node);
      default -> visitElement((Element) node);
    }
  }

  /** What lies inside a node is checked whether or not the node passes. */
  private void check(TemplateNode node) {
    try {
      if (node instanceof Element element) {
        elements.check(element);
      } else {
        blocks.check(node);
      }
    } catch (Fault fault) {
      analysis.unit.errors().report(fault);
    }
  }

  private void visitTag(TemplateNode node) {
    check(node);
    if (node instanceof HtmlTag tag) {
      visitValue(tag.value, tag);
    } else if (node instanceof ConstTag tag) {
      scripts.pattern(tag.target, tag);
      visitValue(tag.value, tag);
    } else if (node instanceof DeclarationTag tag) {
      scripts.value(tag.declaration, tag);
    } else if (node instanceof RenderTag tag) {
      legacy.noteRenderTag();
      visitValue(tag.callee, tag);
      rejectAwaitInBrowser(tag.callee);
      for (Embedded argument : tag.arguments) {
        visitValue(argument, tag);
      }
    } else {
      for (DebugTag.Entry entry : ((DebugTag) node).entries) {
        visitValue(entry.value(), node);
      }
    }
  }

  private void visitBlock(TemplateNode node) {
    if (node instanceof IfBlock block) {
      visitValue(block.test, block);
      visitFragment(block.consequent);
      visitBranch(block, null, block.alternate);
    } else if (node instanceof EachBlock block) {
      visitValue(block.collection, block);
      visitBranch(block, block.item, block.body);
      if (block.key != null) {
        scripts.key(block.key.expression, block);
        rejectAwaitInBrowser(block.key);
      }
      visitBranch(block, null, block.fallback);
    } else if (node instanceof AwaitBlock block) {
      visitValue(block.promise, block);
      visitBranch(block, null, block.pending);
      visitBranch(block, block.value, block.fulfilled);
      visitBranch(block, block.error, block.rejected);
    } else {
      visitValue(((KeyBlock) node).key, node);
      visitFragment(((KeyBlock) node).body);
    }
  }

  private void visitBranch(
      TemplateNode block, @Nullable Expression pattern, @Nullable Fragment branch) {
    if (pattern != null) {
      scripts.pattern(pattern, block);
    }
    if (branch != null) {
      visitFragment(branch);
    }
  }

  private void visitSnippet(SnippetBlock snippet) {
    check(snippet);
    Element outerOwner = scripts.reads.detachedFrom;
    scripts.reads.detachedFrom = analysis.settings.async() ? renderedApartFrom(snippet) : null;
    for (Expression parameter : snippet.parameters) {
      scripts.pattern(parameter, snippet);
    }
    Placement outer = placement;
    placement = Placement.UNKNOWN;
    visitFragment(snippet.body);
    placement = outer;
    scripts.reads.detachedFrom = outerOwner;
    blocks.checkName(snippet);
  }

  /**
   * The nearest component around the snippet, or boundary that shows it in place of its content.
   */
  private static @Nullable Element renderedApartFrom(SnippetBlock snippet) {
    String name = snippet.name.name;
    for (TemplateNode up = snippet.parent(); up != null; up = up.parent()) {
      if (up instanceof SnippetBlock outer) {
        name = outer.name.name;
      } else if (up instanceof Element owner
          && (owner.isComponent()
              || (owner.kind() == NodeKind.SVELTE_BOUNDARY
                  && (name.equals("failed") || name.equals("pending"))))) {
        return owner;
      }
    }
    return null;
  }

  private void checkText(TemplateNode text) {
    if (!analysis.settings.takesSvelte4Markup()) {
      placement.checkText(text);
    }
  }

  private void visitElement(Element element) {
    check(element);
    Placement outer = placement;
    if (element.kind() == NodeKind.REGULAR_ELEMENT) {
      try {
        outer.check(element, analysis.unit.warnings());
      } catch (Fault fault) {
        analysis.unit.errors().report(fault);
      }
      placement = outer.inside(element.name);
      if (analysis.settings.takesSvelte4Markup()) {
        placement = placement.insideBlock();
      }
    } else if (element.isComponent() || element.kind() == NodeKind.SVELTE_ELEMENT) {
      placement = Placement.UNKNOWN;
    }
    visitValue(element.subject, element);
    for (int i = 0; i < element.attributes.size(); i++) {
      try {
        visitAttribute(element, element.attributes.get(i));
      } catch (Fault fault) {
        analysis.unit.errors().report(fault);
      }
    }
    if (element.isComponent()) {
      ignores.inComponent(element.children);
      visitAll(LegacyMarkupChecks.bySlot(element.children.nodes));
    } else {
      visitFragment(element.children);
    }
    placement = outer;
  }

  private void visitAttribute(Element element, AttributeNode node) {
    DirectiveChecks.checkModifiers(node);
    legacy.check(element, node);
    deprecations.check(element, node);
    if (node instanceof Attribute attribute) {
      for (int i = 0; i < attribute.parts.size(); i++) {
        TemplateNode part = attribute.parts.get(i);
        if (!(part instanceof ExpressionTag tag)) {
          Bidi.check(analysis.unit, (Text) part);
        } else if (attribute.isEvent() && !element.isComponent()) {
          scripts.handler(tag.value.expression, tag);
        } else {
          visitValue(tag.value, tag);
        }
      }
      Embedded value = attribute.expression();
      if (value != null && value.hasAwait && isPassedAsIs(element, attribute)) {
        rejectAwaitInBrowser(value);
      }
      return;
    }
    Directive directive = (Directive) node;
    if (directive.kind() == AttributeKind.LET) {
      scripts.pattern(directive.requiredValue().expression, directive);
      return;
    }
    if (directive.kind() == AttributeKind.BIND) {
      binds.check(element, directive);
    }
    visitValue(directive.callee, directive);
    if (visitValue(directive.value, directive) && !DirectiveChecks.mayAwait(directive)) {
      throw ScriptCode.ILLEGAL_AWAIT_EXPRESSION.at(directive);
    }
    if (directive.kind() == AttributeKind.ON) {
      rejectAwaitInBrowser(directive.value);
    }
  }

  /** Whether the value goes to the runtime at once, with no effect that could wait for it. */
  private static boolean isPassedAsIs(Element element, Attribute attribute) {
    return switch (element.kind()) {
      case SVELTE_BOUNDARY, SVELTE_BODY, SVELTE_DOCUMENT, SVELTE_WINDOW ->
          attribute.kind() == AttributeKind.ATTRIBUTE;
      case REGULAR_ELEMENT -> attribute.isEvent() && !element.has(AttributeKind.SPREAD);
      default -> false;
    };
  }

  /** Svelte lets these through, and emits for the browser what is not JavaScript. */
  private void rejectAwaitInBrowser(@Nullable Embedded value) {
    if (value != null && value.hasAwait && !analysis.settings.server()) {
      throw ScriptCode.ILLEGAL_AWAIT_EXPRESSION.at(value.expression);
    }
  }

  /** Answers whether the value awaits. */
  private boolean visitValue(@Nullable Embedded value, Span host) {
    return value != null && scripts.value(value.expression, host);
  }
}
