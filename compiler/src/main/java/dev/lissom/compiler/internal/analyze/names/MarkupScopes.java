package dev.lissom.compiler.internal.analyze.names;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the scopes of the markup. */
final class MarkupScopes extends MarkupWalker {
  private final Resolution resolution;
  private final ScriptScopes scripts;
  private Scope scope;

  MarkupScopes(Resolution resolution, ScriptScopes scripts) {
    this.resolution = resolution;
    this.scripts = scripts;
    scope = resolution.instance;
  }

  /** Answers whether the markup awaits outside any function. */
  boolean markup(Fragment markup) {
    scripts.awaits = false;
    visitFragment(markup);
    return scripts.awaits;
  }

  @Override
  public void visitFragment(Fragment fragment) {
    Scope outer = scope;
    if (fragment.owner instanceof IfBlock block && block.elseIf) {
      scope = outer.newSuccessor();
    } else {
      scope = fragment.owner instanceof Element ? outer.newBlock() : outer.newFunction();
    }
    fragment.scope = scope;
    super.visitFragment(fragment);
    scope = outer;
  }

  @Override
  protected void visitEmbedded(Embedded embedded) {
    scripts.embedded(embedded.expression, scope);
  }

  @Override
  protected void visitAttribute(AttributeNode node) {
    if (node.kind() == AttributeKind.LET) {
      declare(((Directive) node).requiredValue().expression, BindingKind.TEMPLATE, node);
      return;
    }
    if (node.kind() == AttributeKind.BIND) {
      Expression target = ((Directive) node).requiredValue().expression;
      resolution.writes.add(new Resolution.Write(target, null));
    }
    super.visitAttribute(node);
  }

  @Override
  protected void visit(TemplateNode node) {
    Scope outer = scope;
    switch (node.kind()) {
      case TEXT, COMMENT -> {}
      case CONST_TAG -> {
        ConstTag tag = (ConstTag) node;
        for (Binding binding : declare(tag.target, BindingKind.TEMPLATE, tag)) {
          binding.initial = tag.value.expression;
          binding.destructured = Patterns.isDestructuring(tag.target);
        }
        visitEmbedded(tag.value);
      }
      case DECLARATION_TAG -> {
        DeclarationTag tag = (DeclarationTag) node;
        scripts.embedded(tag.declaration, scope);
        if (tag.reactive) {
          for (Identifier name : Patterns.declaredBy(tag.declaration)) {
            requireNonNull(name.binding).kind = BindingKind.STATE;
          }
        }
      }
      case SCOPE_BLOCK -> {
        ScopeBlock block = (ScopeBlock) node;
        visitFragment(block.body);
        if (block.holdsStores) {
          resolution.storeScopes.put(requireNonNull(block.body.scope), block);
        }
      }
      case EACH_BLOCK -> visitEach((EachBlock) node);
      case EXTENSION_BLOCK -> visitExtension((ExtensionBlock) node);
      case AWAIT_BLOCK -> {
        AwaitBlock block = (AwaitBlock) node;
        visitEmbedded(block.promise);
        visitOutcome(block, null, block.pending);
        visitOutcome(block, block.value, block.fulfilled);
        visitOutcome(block, block.error, block.rejected);
      }
      case SNIPPET_BLOCK -> visitSnippet((SnippetBlock) node);
      case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF -> visitComponent((Element) node);
      default -> {
        if (node instanceof Element element && element.has(AttributeKind.LET)) {
          scope = outer.newFunction();
        }
        int from = resolution.references.size();
        visitChildren(node);
        if (node instanceof Element element && element.name.equals("select")) {
          resolution.closeRange(element, from);
          resolution.selects.add(element);
        }
      }
    }
    scope = outer;
  }

  private void visitEach(EachBlock block) {
    int from = resolution.references.size();
    visitEmbedded(block.collection);
    resolution.closeRange(block, from);
    resolution.eachBlocks.add(block);
    Scope outer = scope;
    scope = scope.newFunction();
    if (block.item != null) {
      declare(block.item, BindingKind.EACH_ITEM, block);
      markRests(block.item, false);
    }
    if (block.index != null) {
      declare(block.index, block.isKeyed() ? BindingKind.TEMPLATE : BindingKind.STATIC, block);
      requireNonNull(block.index.binding).eachIndex = true;
    }
    if (block.key != null) {
      visitEmbedded(block.key);
    }
    visitFragment(block.body);
    rejectRedeclared(block.body);
    scope = outer;
    if (block.fallback != null) {
      visitFragment(block.fallback);
    }
  }

  private void visitExtension(ExtensionBlock block) {
    if (block instanceof FinallyBlock last) {
      visit(last.awaited);
    }
    for (Expression input : block.inputs()) {
      scripts.embedded(input, scope);
    }
    Scope outer = scope;
    scope = outer.newFunction();
    for (Expression pattern : block.declared()) {
      declare(pattern, BindingKind.TEMPLATE, block);
    }
    Embedded key = block.key();
    if (key != null) {
      visitEmbedded(key);
    }
    visitFragment(block.body);
    scope = outer;
    if (block instanceof SwitchBlock choice) {
      for (SwitchBlock.Case branch : choice.cases) {
        for (Expression value : branch.values()) {
          scripts.embedded(value, scope);
        }
        visitFragment(branch.body());
      }
    }
    if (block.fallback != null) {
      visitFragment(block.fallback);
    }
  }

  /** The body of a loop or a snippet cannot declare anew what the block gives it. */
  private void rejectRedeclared(Fragment body) {
    for (Binding binding : requireNonNull(body.scope).bindings()) {
      Binding earlier = scope.own(binding.name);
      if (earlier != null) {
        resolution.rejectDuplicate(earlier, binding.node);
      }
    }
  }

  private static void markRests(Node pattern, boolean insideRest) {
    if (pattern instanceof Identifier name && name.binding != null) {
      name.binding.insideRest = insideRest;
    } else if (pattern instanceof Rest rest) {
      markRests(rest.argument, true);
    } else if (pattern instanceof Property property) {
      markRests(property.value, insideRest);
    } else if (pattern instanceof DefaultPattern defaulted) {
      markRests(defaulted.target, insideRest);
    } else if (pattern instanceof ObjectPattern object) {
      for (Node property : object.properties) {
        markRests(property, insideRest);
      }
    } else if (pattern instanceof ArrayPattern array) {
      for (Node element : array.elements) {
        markRests(element, insideRest);
      }
    }
  }

  private void visitOutcome(
      AwaitBlock block, @Nullable Expression pattern, @Nullable Fragment fragment) {
    if (fragment != null) {
      Scope outer = scope;
      scope = outer.newFunction();
      if (pattern != null) {
        declare(pattern, BindingKind.TEMPLATE, block);
      }
      fragment.scope = scope;
      super.visitFragment(fragment);
      scope = outer;
    }
  }

  private void visitSnippet(SnippetBlock snippet) {
    scripts.declare(scope, snippet.name, DeclarationKind.FUNCTION, snippet);
    int from = resolution.references.size();
    scope = scope.newFunction();
    for (Expression parameter : snippet.parameters) {
      declare(parameter, BindingKind.SNIPPET_PARAMETER, snippet);
    }
    visitFragment(snippet.body);
    rejectRedeclared(snippet.body);
    if (snippet.parent() == null) {
      resolution.closeRange(snippet, from);
    }
  }

  /**
   * A component's {@code let:} names belong to its default slot, unless it fills a slot itself:
   * then they come from that slot, and the whole tag sees them.
   */
  private void visitComponent(Element component) {
    if (component.subject != null) {
      visitEmbedded(component.subject);
    }
    Scope outer = scope;
    Scope defaultSlot = component.slotName() == null ? outer.newFunction() : outer;
    for (AttributeNode attribute : component.attributes) {
      scope = attribute.kind() == AttributeKind.LET ? defaultSlot : outer;
      visitAttribute(attribute);
    }
    component.children.scope = defaultSlot;
    for (TemplateNode child : component.children.nodes) {
      boolean named = child instanceof Element element && element.slotName() != null;
      scope = named ? outer.newFunction() : defaultSlot;
      visit(child);
    }
  }

  private List<Binding> declare(Expression pattern, BindingKind kind, Span declaration) {
    scripts.embeddedPattern(pattern, scope, DeclarationKind.CONST, declaration);
    List<Binding> bindings = Patterns.bindings(pattern);
    for (Binding binding : bindings) {
      binding.kind = kind;
    }
    return bindings;
  }
}
