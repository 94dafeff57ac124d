package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.fold.Value;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Debugger;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Renders {@code {#key}}, and the tags that show or log a value. */
final class Tags {
  private final ScriptRewriter script;
  private final Children children;

  Tags(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void expression(ExpressionTag tag, Body body) {
    if (tag.value.isAsync()) {
      body.add(later(tag.value));
      return;
    }
    Value value = Evaluator.evaluate(tag.value.expression);
    if (value.isKnown()) {
      body.html().add(value.isNullish() ? "" : Html.escapeText(value.asText()));
    } else {
      body.html().add(rt("escape", script.expression(tag.value)));
    }
  }

  void html(HtmlTag tag, Body body) {
    Expression html = rt("html", script.expression(tag.value));
    if (tag.value.isAsync()) {
      body.addAll(Renderer.deferBlock(tag.value, List.of(Renderer.push(html))));
    } else {
      body.html().add(html);
    }
  }

  void debug(DebugTag tag, Body body) {
    List<Blocker> blockers = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    for (DebugTag.Entry entry : tag.entries) {
      blockers.addAll(entry.value().blockers());
      values.add(property(entry.label(), script.expression(entry.value())));
    }
    Statement log = statement(call(member(id("console"), "log"), object(values)));
    List<Statement> statements = List.of(log, new Debugger(NOWHERE, NOWHERE));
    if (blockers.isEmpty()) {
      body.addAll(statements);
    } else {
      body.add(Renderer.invoke("async", Blocker.toArray(blockers), Renderer.callback(statements)));
    }
  }

  private Statement later(Embedded value) {
    Expression text = Suspensions.thunk(rt("escape", script.expression(value)), value.hasAwait);
    Expression push = call(member(Renderer.NAME, "push"), text);
    Set<Blocker> blockers = value.blockers();
    return blockers.isEmpty()
        ? statement(push)
        : Renderer.invoke("async", Blocker.toArray(blockers), arrow(Renderer.NAME, push));
  }

  void inspect(ExpressionTag tag, Body body) {
    if (script.dev) {
      body.add(statement(script.expression(tag.value)));
    }
  }

  /** The key is never read here, but the client expects markers around one that it awaits. */
  void key(KeyBlock block, Body body) {
    boolean async = block.key.isAsync();
    body.html().add(async ? Renderer.OPEN : "").add(Renderer.ANCHOR);
    body.add(block(children.render(block.body, body)));
    body.html().add(Renderer.ANCHOR).add(async ? Renderer.CLOSE : "");
  }
}
