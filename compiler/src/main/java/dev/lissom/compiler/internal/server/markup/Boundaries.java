package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.template;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders {@code <svelte:boundary>}: its pending snippet if it has one, or else its content. */
final class Boundaries {
  private final ScriptRewriter script;
  private final Children children;
  private final Snippets snippets;

  Boundaries(ScriptRewriter script, Children children, Snippets snippets) {
    this.script = script;
    this.children = children;
    this.snippets = snippets;
  }

  void render(Element boundary, Body body) {
    Inputs inputs = new Inputs(script);
    List<Statement> statements = guarded(boundary, inputs, body);
    body.addAll(inputs.aroundInline(statements));
  }

  private List<Statement> guarded(Element boundary, Inputs inputs, Body body) {
    SnippetBlock failedSnippet = snippet(boundary, "failed");
    Attribute failed = boundary.attribute("failed");
    if (failedSnippet == null && failed == null) {
      return shown(boundary, inputs, body);
    }
    List<Statement> statements = new ArrayList<>();
    Expression handler;
    if (failedSnippet == null) {
      handler = value(requireNonNull(failed), inputs);
    } else {
      snippets.declare(failedSnippet, body, statements);
      handler = failedSnippet.name;
    }
    Expression content = Renderer.callback(shown(boundary, inputs, body));
    statements.add(Renderer.invoke("boundary", object(property("failed", handler)), content));
    return failedSnippet == null ? statements : List.of(block(statements));
  }

  private List<Statement> shown(Element boundary, Inputs inputs, Body body) {
    SnippetBlock snippet = snippet(boundary, "pending");
    Attribute pending = boundary.attribute("pending");
    if (pending == null) {
      return snippet == null
          ? content(boundary, body)
          : between(Renderer.OPEN_FALLBACK, block(children.render(snippet.body, body)));
    }
    Expression callee = value(pending, inputs);
    List<Statement> placeholder =
        between(Renderer.OPEN_FALLBACK, statement(call(callee, Renderer.NAME)));
    Embedded written = pending.expression();
    if (snippet != null || written == null || Evaluator.evaluate(written.expression).isDefined()) {
      return placeholder;
    }
    return List.of(ifThen(callee, block(placeholder), block(content(boundary, body))));
  }

  private List<Statement> content(Element boundary, Body body) {
    List<TemplateNode> nodes = new ArrayList<>(boundary.children.nodes);
    nodes.remove(snippet(boundary, "failed"));
    return between(Renderer.OPEN, block(children.render(boundary.children, nodes, body)));
  }

  private static List<Statement> between(String opening, Statement content) {
    return List.of(marker(opening), content, marker(Renderer.CLOSE));
  }

  private static Statement marker(String text) {
    return Renderer.push(template(List.of(text), List.of()));
  }

  /** A boundary is held back only by an await of its own, not by the names that it reads. */
  private Expression value(Attribute attribute, Inputs inputs) {
    Embedded value = attribute.expression();
    return value == null || value.hasAwait
        ? Values.ofProp(attribute, inputs)
        : script.expression(value);
  }

  private static @Nullable SnippetBlock snippet(Element boundary, String name) {
    for (TemplateNode node : boundary.children.nodes) {
      if (node instanceof SnippetBlock snippet && snippet.name.name.equals(name)) {
        return snippet;
      }
    }
    return null;
  }
}
