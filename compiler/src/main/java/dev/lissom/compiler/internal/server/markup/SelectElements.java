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
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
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

  private final ScriptRewriter script;
  private final Children children;

  SelectElements(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  static boolean choosesAtRunTime(Element element) {
    return element.name.equals("option")
        || (element.name.equals("select")
            && (element.attribute("value") != null
                || element.attribute("defaultValue") != null
                || element.find(AttributeKind.BIND, "value") != null
                || element.has(AttributeKind.SPREAD)));
  }

  void render(Element element, Body body) {
    Inputs inputs = new Inputs(script);
    Contents contents = body.contents(element.children, element.children.nodes, script.analysis);
    List<Statement> statements = new ArrayList<>();
    body.selectDepth++;
    if (!contents.hoisted().isEmpty()
        && body.selectDepth <= DEEPEST_REPEAT
        && body.claimNames(contents.hoisted())) {
      // Svelte declares the content's names around the element as well as inside it.
      Body around = body.nested();
      children.hoist(contents, around);
      statements.addAll(around.declarations);
    }
    Expression content = content(element, contents, inputs, body);
    body.selectDepth--;
    SpreadAttributes rest =
        SpreadAttributes.of(element, inputs, script.analysis.scopeClass(element));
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

  private Expression content(Element element, Contents contents, Inputs inputs, Body outer) {
    boolean isOption = element.name.equals("option");
    List<TemplateNode> nodes = element.children.nodes;
    if (isOption
        && nodes.size() == 1
        && nodes.get(0) instanceof ExpressionTag tag
        && element.attribute("value") == null) {
      // The expression is the option's value too, so it is not made text.
      return inputs.read(tag.value);
    }
    boolean tracked = isOption && script.dev;
    Body body = outer.nested();
    List<Expression> steps = children.hoist(contents, body);
    children.place(contents.rendered(), body, false);
    Declarations.run(element.children, steps, body);
    List<Statement> statements = body.finish();
    if (tracked) {
      statements.add(0, Renderer.enter(element, string(element.name), script.places));
      statements.add(Renderer.leave());
    }
    return Renderer.callback(statements);
  }

  private Expression attributes(Element element, Inputs inputs) {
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
                property(spell(element, node.name), Values.ofBinding((Directive) node, inputs)));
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
