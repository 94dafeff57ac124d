package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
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

import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Debugger;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.Namespace;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code {#key}}, <code>{&#64;html}</code> and the debugging tags. */
final class Tags {
  private Tags() {}

  static void key(Context context, Children children, KeyBlock block, Identifier node, Body body) {
    body.dom.anchor();
    Subject subject = new Subject(block.key, context.values.of(block.key), "$$key");
    Expression key = rt("key", node, subject.getter(), children.branch(block.body, body));
    body.init.add(subject.guard(node, List.of(context.located(key, "key", block, null))));
  }

  /**
   * Renders raw HTML.
   *
   * @param controlled whether the node is an element that holds nothing else, and not an anchor
   */
  static void html(Context context, HtmlTag tag, Identifier node, Body body, boolean controlled) {
    if (!controlled) {
      body.dom.anchor();
    }
    Subject subject = new Subject(tag.value, context.values.of(tag.value), "$$html");
    Namespace namespace = controlled ? Namespace.HTML : body.setting.namespace();

    Expression html =
        rt(
            "html",
            node,
            subject.getter(),
            controlled ? TRUE : null,
            namespace == Namespace.SVG ? TRUE : null,
            namespace == Namespace.MATHML ? TRUE : null,
            context.analysis.ignores("hydration_html_changed", tag) ? TRUE : null,
            context.location(tag));
    body.init.add(subject.guard(node, List.of(statement(html))));
  }

  static void debug(Context context, DebugTag tag, Body body) {
    List<Node> values = new ArrayList<>();
    List<Blocker> blockers = new ArrayList<>();
    for (DebugTag.Entry entry : tag.entries) {
      Expression snapshot = rt("snapshot", context.script.expression(entry.value().expression));
      values.add(
          property(entry.label(), context.runes ? snapshot : rt("untrack", arrow(snapshot))));
      blockers.addAll(entry.value().blockers());
    }
    Statement log = statement(call(member(id("console"), "log"), object(values)));
    Expression effect = arrow(block(log, new Debugger(NOWHERE, NOWHERE)));
    body.set(
        false,
        blockers.isEmpty()
            ? rt("template_effect", effect)
            : rt("template_effect", effect, array(), array(), Blocker.toArray(blockers)));
  }

  static void inspect(Context context, ExpressionTag tag, Body body) {
    if (context.dev) {
      body.set(false, context.script.expression(tag.value.expression));
    }
  }
}
