package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Turns what stands between a component's tags into props: snippets, children and slots. */
final class ComponentChildren {
  private static final String DEFAULT = "default";

  private ComponentChildren() {}

  /** Adds the props, and to the statements the snippets that those name. */
  static void addTo(List<Node> props, Element component, Body body, List<Statement> statements) {
    if (component.children.nodes.isEmpty()) {
      return;
    }
    List<Node> slots = new ArrayList<>();
    for (TemplateNode node : component.children.nodes) {
      if (node instanceof SnippetBlock snippet) {
        Snippets.declare(snippet, body, statements);
        String name = snippet.name.name;
        props.add(property(name, snippet.name));
        slots.add(property(name.equals("children") ? DEFAULT : name, TRUE));
      }
    }
    for (LegacySlots.Filling filling : LegacySlots.fillings(component)) {
      List<Statement> content = Fragments.render(component.children, filling.nodes, body);
      if (content.isEmpty()) {
        continue;
      }
      Expression function = arrow(filling.parameters(), block(content));
      if (!filling.name.equals(DEFAULT) || component.attribute("children") != null) {
        slots.add(property(filling.name, function));
      } else if (filling.takesProps()) {
        slots.add(property(DEFAULT, function));
        props.add(property("children", runtime("invalid_default_snippet")));
      } else {
        slots.add(property(DEFAULT, TRUE));
        props.add(
            property(
                "children",
                body.markup.dev ? rt("prevent_snippet_stringification", function) : function));
      }
    }
    if (!slots.isEmpty()) {
      props.add(property("$$slots", object(slots)));
    }
  }
}
