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
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code <svelte:element>}. */
final class DynamicElements {
  private final ScriptRewriter script;
  private final Children children;

  DynamicElements(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void render(Element element, Body body) {
    Embedded subject = requireNonNull(element.subject);
    Expression tag = script.expression(subject);
    List<Statement> statements = new ArrayList<>();
    if (script.dev) {
      tag = validate(element, tag, subject.hasAwait ? statements : body.declarations);
      statements.add(Renderer.enter(element, tag, script.places));
    }
    Inputs inputs = new Inputs(script);
    HtmlRun html = new HtmlRun();
    new ElementAttributes(element, inputs, script.analysis.scopeClass(element)).render(html);
    Expression attributes = html.isEmpty() ? null : arrow(block(Renderer.push(html.toTemplate())));
    List<Statement> inside = children.render(element.children, body);
    Expression content = inside.isEmpty() ? null : arrow(block(inside));

    if (!script.dev && subject.hasAwait && inputs.isAsync() && !inputs.awaits()) {
      // The call is about to go into a function that cannot await.
      tag = inputs.hold(tag, subject);
    }
    Statement call = statement(rt("element", Renderer.NAME, tag, attributes, content));
    statements.addAll(inputs.aroundInline(List.of(call)));
    if (script.dev) {
      statements.add(Renderer.leave());
    }
    body.addAll(Renderer.deferBlock(subject, statements));
  }

  /** Checks the tag, and answers a name for it, so that it is computed only once. */
  private Expression validate(Element element, Expression tag, List<Statement> checks) {
    Expression name = tag;
    if (!(tag instanceof Identifier)) {
      name = script.names.id("$$tag");
      checks.add(constOf(name, tag));
    }
    checks.add(statement(rt("validate_dynamic_element_tag", arrow(name))));
    if (!element.children.nodes.isEmpty()) {
      checks.add(statement(rt("validate_void_dynamic_element", arrow(name))));
    }
    return name;
  }
}
