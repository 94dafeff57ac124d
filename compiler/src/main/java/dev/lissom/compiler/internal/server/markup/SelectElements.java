package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.Selects;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Renders options and the selects that have a value; the runtime marks the one that matches. */
final class SelectElements {
  /** An option in a select. Repeating declarations at every depth would double them each time. */
  private static final int DEEPEST_REPEAT = 2;

  private SelectElements() {}

  static boolean choosesAtRunTime(Element element) {
    return element.name.equals("option")
        || (element.name.equals("select")
            && (element.attribute("value") != null
                || element.attribute("defaultValue") != null
                || element.find(AttributeKind.BIND, "value") != null
                || element.has(AttributeKind.SPREAD)));
  }

  static void render(Element element, Body body) {
    Inputs inputs = new Inputs(body.markup);
    Contents contents = Fragments.contents(element.children, element.children.nodes, body);
    List<Statement> statements = new ArrayList<>();
    body.markup.selectDepth++;
    if (!contents.hoisted().isEmpty()
        && body.markup.selectDepth <= DEEPEST_REPEAT
        && body.claimNames(contents.hoisted())) {
      // Svelte declares the content's names around the element as well as inside it.
      Body around = body.nested();
      Fragments.renderHoisted(contents, around);
      statements.addAll(around.declarations);
    }
    Expression content = content(element, contents, inputs, body);
    body.markup.selectDepth--;
    SpreadAttributes rest = SpreadAttributes.of(element, inputs);
    Expression attributes = attributes(element, inputs);
    Expression rich = Selects.hasRichContent(element) ? TRUE : null;
    Statement call =
        Renderer.invoke(
            element.name,
            attributes,
            content,
            rest.scope(),
            rest.classes(),
            rest.styles(),
            rest.flags(),
            rich);
    statements.add(call);
    body.addAll(inputs.aroundInline(statements));
  }

  private static Expression content(Element element, Contents contents, Inputs inputs, Body outer) {
    boolean isOption = element.name.equals("option");
    List<TemplateNode> nodes = element.children.nodes;
    if (isOption
        && nodes.size() == 1
        && nodes.get(0) instanceof ExpressionTag tag
        && element.attribute("value") == null) {
      // The expression is the option's value too, so it is not made text.
      return inputs.read(tag.value);
    }
    boolean tracked = isOption && outer.markup.dev;
    Body body = outer.nested();
    List<Expression> steps = Fragments.renderHoisted(contents, body);
    Fragments.nodes(contents.rendered(), body, false);
    Declarations.run(element.children, steps, body);
    List<Statement> statements = body.finish();
    if (tracked) {
      statements.add(0, Elements.enter(element, string(element.name), outer.markup));
      statements.add(Elements.leave());
    }
    return Renderer.callback(statements);
  }

  private static Expression attributes(Element element, Inputs inputs) {
    List<Node> properties = new ArrayList<>();
    for (AttributeNode node : element.attributes) {
      switch (node.kind()) {
        case ATTRIBUTE -> {
          String name = spell(element, node.name);
          boolean squeeze = Values.isList(name);
          properties.add(property(name, Values.ofElement((Attribute) node, inputs, squeeze)));
        }
        case BIND ->
            properties.add(
                property(
                    spell(element, node.name), Values.ofBinding((Directive) node, inputs.markup)));
        case SPREAD -> properties.add(spread(inputs.read(((Directive) node).requiredValue())));
        default -> {}
      }
    }
    return object(properties);
  }

  private static String spell(Element element, String attribute) {
    String name = ElementAttributes.spell(element, attribute);
    return name.equals("defaultvalue") && element.name.equals("select") ? "defaultValue" : name;
  }
}
