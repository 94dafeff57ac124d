package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.Redeclarations;
import dev.lissom.compiler.internal.emit.Slot;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns what stands between a component's tags into props: snippets, children and slots. */
final class ComponentChildren {
  private final ScriptRewriter script;
  private final Children children;
  private final Snippets snippets;

  ComponentChildren(ScriptRewriter script, Children children, Snippets snippets) {
    this.script = script;
    this.children = children;
    this.snippets = snippets;
  }

  /** Adds the props, and to the statements the snippets that those name. */
  void addTo(List<Node> props, Element component, Body body, List<Statement> statements) {
    if (component.children.nodes.isEmpty()) {
      return;
    }
    List<Node> slots = new ArrayList<>();
    for (TemplateNode node : component.children.nodes) {
      if (node instanceof SnippetBlock snippet) {
        snippets.declare(snippet, body, statements);
        props.add(property(snippet.name.name, snippet.name));
        slots.add(property(Slot.nameOf(snippet), TRUE));
      }
    }
    for (Slot slot : Slot.filledBy(component)) {
      List<Statement> content = children.render(component.children, slot.nodes(), body);
      if (content.isEmpty()) {
        continue;
      }
      List<Node> lets = lets(slot, component);
      List<Expression> parameters =
          lets.isEmpty()
              ? List.of(Renderer.NAME)
              : List.of(Renderer.NAME, new ObjectPattern(NOWHERE, NOWHERE, lets));
      Expression function = arrow(parameters, block(content));
      if (lets.size() > 1 && repeatsAName(parameters.get(1))) {
        function = (Expression) Redeclarations.separate(function, script.names);
      }
      if (!slot.isChildrenOf(component)) {
        slots.add(property(slot.name(), function));
      } else if (!lets.isEmpty()) {
        slots.add(property(slot.name(), function));
        props.add(property("children", runtime("invalid_default_snippet")));
      } else {
        slots.add(property(slot.name(), TRUE));
        props.add(
            property(
                "children",
                script.dev ? rt("prevent_snippet_stringification", function) : function));
      }
    }
    if (!slots.isEmpty()) {
      props.add(property("$$slots", object(slots)));
    }
  }

  /** The props of the slot that its content takes with {@code let:}. */
  private static List<Node> lets(Slot slot, Element component) {
    List<Node> lets = new ArrayList<>(0);
    // A component that fills a slot itself takes the props of that slot.
    if (slot.isDefault() && component.attribute("slot") == null) {
      addLets(component, lets);
    }
    for (TemplateNode node : slot.nodes()) {
      if (node instanceof Element child && child.slotName() != null) {
        lets.clear();
        addLets(child, lets);
      } else if (node.kind() == NodeKind.SVELTE_FRAGMENT) {
        addLets((Element) node, lets);
      }
    }
    return lets;
  }

  private static void addLets(Element element, List<Node> lets) {
    for (AttributeNode node : element.attributes) {
      if (node.kind() == AttributeKind.LET) {
        lets.add(property(node.name, ((Directive) node).requiredValue().expression));
      }
    }
  }

  private static boolean repeatsAName(Expression pattern) {
    Set<String> seen = new HashSet<>();
    for (Identifier name : Patterns.names(pattern)) {
      if (!seen.add(name.name)) {
        return true;
      }
    }
    return false;
  }
}
