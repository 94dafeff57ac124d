package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.css.CssHash;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.Element;

/** Renders {@code <svelte:head>} and its title. */
final class SpecialElements {
  private SpecialElements() {}

  static void head(Element head, Body body) {
    Expression owner = string(CssHash.of(body.markup.analysis.settings.filename()));
    Expression content = Renderer.callback(Fragments.render(head.children, body));
    body.add(statement(rt("head", owner, Renderer.NAME, content)));
  }

  static void title(Element title, Body body) {
    Body content = body.nested();
    content.html().add("<title>");
    Fragments.nodes(title.children.nodes, content, false);
    content.html().add("</title>");
    body.titles.add(Renderer.invoke("title", Renderer.callback(content.finish())));
  }
}
