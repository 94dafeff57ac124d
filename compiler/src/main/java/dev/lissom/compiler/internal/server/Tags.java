package dev.lissom.compiler.internal.server;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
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
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Renders the tags that show or log a value. */
final class Tags {
  private Tags() {}

  static void expression(ExpressionTag tag, Body body) {
    if (tag.value.isAsync()) {
      body.add(later(tag.value, body.context));
      return;
    }
    Value value = Evaluator.evaluate(tag.value.expression);
    if (value.isKnown()) {
      body.html().add(value.isNullish() ? "" : Html.escapeText(value.asText()));
    } else {
      body.html().add(rt("escape", body.context.expression(tag.value)));
    }
  }

  static void html(HtmlTag tag, Body body) {
    Expression html = rt("html", body.context.expression(tag.value));
    if (tag.value.isAsync()) {
      body.addAll(Renderer.deferBlock(tag.value, List.of(Renderer.push(html))));
    } else {
      body.html().add(html);
    }
  }

  static void debug(DebugTag tag, Body body) {
    List<Blocker> blockers = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    for (DebugTag.Entry entry : tag.entries) {
      blockers.addAll(entry.value().blockers());
      values.add(property(entry.label(), body.context.expression(entry.value())));
    }
    Statement log = statement(call(member(id("console"), "log"), object(values)));
    List<Statement> statements = List.of(log, new Debugger(NOWHERE, NOWHERE));
    if (blockers.isEmpty()) {
      body.addAll(statements);
    } else {
      body.add(Renderer.invoke("async", Blocker.toArray(blockers), Renderer.callback(statements)));
    }
  }

  private static Statement later(Embedded value, Context context) {
    Expression text = Suspensions.thunk(rt("escape", context.expression(value)), value.hasAwait);
    Expression push = call(member(Renderer.NAME, "push"), text);
    Set<Blocker> blockers = value.blockers();
    return blockers.isEmpty()
        ? statement(push)
        : Renderer.invoke("async", Blocker.toArray(blockers), arrow(Renderer.NAME, push));
  }

  static void inspect(ExpressionTag tag, Body body) {
    if (body.context.analysis.settings.dev()) {
      body.add(statement(body.context.code.expression(tag.value.expression)));
    }
  }
}
