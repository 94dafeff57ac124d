package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which snippets each render tag and each component may render. */
final class SnippetSites {
  /** Every snippet of the component. */
  final List<SnippetBlock> all = new ArrayList<>();

  /** The render tags and components, in source order. */
  final List<TemplateNode> sites = new ArrayList<>();

  private final IdentityHashMap<TemplateNode, List<SnippetBlock>> known = new IdentityHashMap<>();

  void add(TemplateNode node) {
    if (node instanceof SnippetBlock snippet) {
      all.add(snippet);
    } else if (node instanceof RenderTag tag) {
      List<SnippetBlock> found = new ArrayList<>(1);
      record(tag, found, tag.callee.expression instanceof Identifier name && trace(name, found));
    } else if (node instanceof Element element && element.isComponent()) {
      List<SnippetBlock> found = new ArrayList<>(0);
      record(element, found, traceProps(element, found));
    }
  }

  /** The snippets that a site may render, or null if it may render any. */
  @Nullable List<SnippetBlock> renderedAt(TemplateNode site) {
    return known.get(site);
  }

  private void record(TemplateNode site, List<SnippetBlock> found, boolean complete) {
    sites.add(site);
    if (complete) {
      known.put(site, found);
    }
  }

  private static boolean traceProps(Element component, List<SnippetBlock> found) {
    for (AttributeNode node : component.attributes) {
      if (node.kind() == AttributeKind.SPREAD || node.kind() == AttributeKind.BIND) {
        return false;
      }
      if (node.kind() == AttributeKind.ATTRIBUTE) {
        Embedded value = ((Attribute) node).expression();
        if (value != null && !trace(value.expression, found)) {
          return false;
        }
      }
    }
    for (TemplateNode child : component.children.nodes) {
      if (child instanceof SnippetBlock snippet) {
        found.add(snippet);
      }
    }
    return true;
  }

  /** Returns whether it is certain which snippet of this component, if any, a value is. */
  private static boolean trace(Expression value, List<SnippetBlock> found) {
    if (!(value instanceof Identifier name)) {
      return PossibleValues.ofLiteral(value) != null;
    }
    Binding binding = name.binding;
    if (binding == null) {
      return true;
    }
    if (binding.declaration instanceof SnippetBlock snippet && snippet.name == binding.node) {
      found.add(snippet);
      return true;
    }
    return binding.declarationKind == DeclarationKind.IMPORT || binding.kind.isFromParent();
  }
}
