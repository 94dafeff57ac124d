package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code <svelte:element>}. */
final class DynamicElements {
  private DynamicElements() {}

  static void render(Element element, Body body) {
    Markup markup = body.markup;
    Embedded subject = requireNonNull(element.subject);
    Expression tag = markup.expression(subject);
    List<Statement> statements = new ArrayList<>();
    if (markup.dev) {
      tag = validate(element, tag, markup, subject.hasAwait ? statements : body.declarations);
      statements.add(Elements.enter(element, tag, markup));
    }
    Inputs inputs = new Inputs(markup);
    HtmlRun html = new HtmlRun();
    new ElementAttributes(element, inputs).render(html);
    Expression attributes = html.isEmpty() ? null : arrow(block(Renderer.push(html.toTemplate())));
    List<Statement> children = Fragments.render(element.children, body);
    Expression content = children.isEmpty() ? null : arrow(block(children));

    if (!markup.dev && subject.hasAwait && inputs.isAsync() && !inputs.awaits()) {
      // The call is about to go into a function that cannot await.
      tag = inputs.hold(tag, subject);
    }
    Statement call = statement(rt("element", Renderer.NAME, tag, attributes, content));
    statements.addAll(inputs.aroundInline(List.of(call)));
    if (markup.dev) {
      statements.add(Elements.leave());
    }
    body.addAll(Renderer.deferBlock(subject, statements));
  }

  /** Checks the tag, and answers a name for it, so that it is computed only once. */
  private static Expression validate(
      Element element, Expression tag, Markup markup, List<Statement> checks) {
    Expression name = tag;
    if (!(tag instanceof Identifier)) {
      name = markup.variable("$$tag");
      checks.add(constOf(name, tag));
    }
    checks.add(statement(rt("validate_dynamic_element_tag", arrow(name))));
    if (!element.children.nodes.isEmpty()) {
      checks.add(statement(rt("validate_void_dynamic_element", arrow(name))));
    }
    return name;
  }
}
