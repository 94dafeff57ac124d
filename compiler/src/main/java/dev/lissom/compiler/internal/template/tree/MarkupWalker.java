package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits the markup in source order, and hands over the JavaScript in it. */
public abstract class MarkupWalker {
  /** Called for each node. Call {@link #visitChildren} to go deeper. */
  protected abstract void visit(TemplateNode node);

  /** Called for each expression. */
  protected void visitEmbedded(Embedded embedded) {}

  /** Called for each pattern that declares names, and for the statement of a declaration tag. */
  protected void visitDeclaration(Node node) {}

  /** Called for the name of a component, an action, a transition or an animation. */
  protected void visitName(Embedded name) {
    visitEmbedded(name);
  }

  /** Called for the pattern of an each or await block. */
  protected void visitBlockPattern(Expression pattern) {
    visitDeclaration(pattern);
  }

  public void visitFragment(Fragment fragment) {
    List<TemplateNode> nodes = fragment.nodes;
    for (int i = 0; i < nodes.size(); i++) {
      visit(nodes.get(i));
    }
  }

  protected void visitAttribute(AttributeNode node) {
    if (node instanceof Attribute attribute) {
      for (int i = 0; i < attribute.parts.size(); i++) {
        if (attribute.parts.get(i) instanceof ExpressionTag tag) {
          visitEmbedded(tag.value);
        }
      }
    } else if (node.kind() == AttributeKind.LET) {
      visitDeclaration(((Directive) node).requiredValue().expression);
    } else {
      Directive directive = (Directive) node;
      if (directive.callee != null) {
        visitName(directive.callee);
      }
      visitOptional(directive.value);
    }
  }

  protected final void visitChildren(TemplateNode node) {
    switch (node.kind()) {
      case TEXT, COMMENT -> {}
      case EXPRESSION_TAG -> visitEmbedded(((ExpressionTag) node).value);
      case HTML_TAG -> visitEmbedded(((HtmlTag) node).value);
      case CONST_TAG -> {
        visitDeclaration(((ConstTag) node).target);
        visitEmbedded(((ConstTag) node).value);
      }
      case DECLARATION_TAG -> visitDeclaration(((DeclarationTag) node).declaration);
      case DEBUG_TAG -> {
        for (DebugTag.Entry entry : ((DebugTag) node).entries) {
          visitEmbedded(entry.value());
        }
      }
      case RENDER_TAG -> {
        visitEmbedded(((RenderTag) node).callee);
        for (Embedded argument : ((RenderTag) node).arguments) {
          visitEmbedded(argument);
        }
      }
      case IF_BLOCK -> {
        IfBlock block = (IfBlock) node;
        visitEmbedded(block.test);
        visitFragment(block.consequent);
        visitBranch(null, block.alternate);
      }
      case EACH_BLOCK -> {
        EachBlock block = (EachBlock) node;
        visitEmbedded(block.collection);
        visitBranch(block.item, null);
        visitOptional(block.key);
        visitFragment(block.body);
        visitBranch(null, block.fallback);
      }
      case AWAIT_BLOCK -> {
        AwaitBlock block = (AwaitBlock) node;
        visitEmbedded(block.promise);
        visitBranch(null, block.pending);
        visitBranch(block.value, block.fulfilled);
        visitBranch(block.error, block.rejected);
      }
      case KEY_BLOCK -> {
        visitEmbedded(((KeyBlock) node).key);
        visitFragment(((KeyBlock) node).body);
      }
      case SCOPE_BLOCK -> visitFragment(((ScopeBlock) node).body);
      case EXTENSION_BLOCK -> visitExtension((ExtensionBlock) node);
      case SNIPPET_BLOCK -> {
        for (Expression parameter : ((SnippetBlock) node).parameters) {
          visitDeclaration(parameter);
        }
        visitFragment(((SnippetBlock) node).body);
      }
      default -> {
        Element element = (Element) node;
        if (element.kind() == NodeKind.COMPONENT && element.subject != null) {
          visitName(element.subject);
        } else {
          visitOptional(element.subject);
        }
        for (int i = 0; i < element.attributes.size(); i++) {
          visitAttribute(element.attributes.get(i));
        }
        visitFragment(element.children);
      }
    }
  }

  /** Only a tree that is not lowered has these. */
  private void visitExtension(ExtensionBlock block) {
    if (block instanceof FinallyBlock last) {
      visitChildren(last.awaited);
    }
    for (Expression input : block.inputs()) {
      visitEmbedded(new Embedded(input));
    }
    for (Expression pattern : block.declared()) {
      visitBlockPattern(pattern);
    }
    visitOptional(block.key());
    visitFragment(block.body);
    if (block instanceof SwitchBlock choice) {
      for (SwitchBlock.Case branch : choice.cases) {
        for (Expression value : branch.values()) {
          visitEmbedded(new Embedded(value));
        }
        visitFragment(branch.body());
      }
    }
    visitBranch(null, block.fallback);
  }

  private void visitOptional(@Nullable Embedded embedded) {
    if (embedded != null) {
      visitEmbedded(embedded);
    }
  }

  private void visitBranch(@Nullable Expression pattern, @Nullable Fragment fragment) {
    if (pattern != null) {
      visitBlockPattern(pattern);
    }
    if (fragment != null) {
      visitFragment(fragment);
    }
  }
}
