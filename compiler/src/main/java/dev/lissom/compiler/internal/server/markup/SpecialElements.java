package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.css.CssHash;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Element;

/** Renders {@code <svelte:head>} and its title. */
final class SpecialElements {
  private final ScriptRewriter script;
  private final Children children;

  SpecialElements(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void head(Element head, Body body) {
    Expression owner = string(CssHash.of(script.analysis.settings.filename()));
    Expression content = Renderer.callback(children.render(head.children, body));
    body.add(statement(rt("head", owner, Renderer.NAME, content)));
  }

  void title(Element title, Body body) {
    Body content = body.nested();
    content.html().add("<title>");
    children.place(title.children.nodes, content, false);
    content.html().add("</title>");
    body.titles.add(Renderer.invoke("title", Renderer.callback(content.finish())));
  }
}
