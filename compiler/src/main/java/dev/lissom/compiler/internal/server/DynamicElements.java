package dev.lissom.compiler.internal.server;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.List;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static java.util.Objects.requireNonNull;

/** Renders {@code <svelte:element>}. */
final class DynamicElements {
  private DynamicElements() {}

  static void render(Element element, Body body) {
    Context context = body.context;
    Embedded subject = requireNonNull(element.subject);
    Expression tag = context.expression(subject);
    if (context.dev) {
      tag = validate(element, tag, body);
    }
    Inputs inputs = new Inputs(context);
    HtmlRun html = new HtmlRun();
    new ElementAttributes(element, inputs).render(html);
    Expression attributes = html.isEmpty() ? null : arrow(block(Renderer.push(html.toTemplate())));
    List<Statement> children = Fragments.render(element.children, body);
    Expression content = children.isEmpty() ? null : arrow(block(children));

    List<Statement> statements =
        inputs.aroundInline(
            List.of(statement(rt("element", Renderer.NAME, tag, attributes, content))));
    if (context.dev) {
      statements = new ArrayList<>(statements);
      statements.add(0, Elements.enter(element, tag, context));
      statements.add(Elements.leave());
    }
    body.addAll(Renderer.deferBlock(subject, statements));
  }

  /** Checks the tag, and answers a name for it, so that it is computed only once. */
  private static Expression validate(Element element, Expression tag, Body body) {
    Expression name = tag;
    if (!(tag instanceof Identifier)) {
      name = body.context.newName("$$tag");
      body.declarations.add(constOf(name, tag));
    }
    body.declarations.add(statement(rt("validate_dynamic_element_tag", arrow(name))));
    if (!element.children.nodes.isEmpty()) {
      body.declarations.add(statement(rt("validate_void_dynamic_element", arrow(name))));
    }
    return name;
  }
}
