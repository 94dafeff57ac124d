package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.css.CssHash;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;

/** Renders the elements that stand for the window, the document and its head and body. */
final class SpecialElements {
  private SpecialElements() {}

  static void global(Context context, Element element, Body body) {
    Expression node =
        switch (element.kind()) {
          case SVELTE_WINDOW -> runtime("window");
          case SVELTE_DOCUMENT -> runtime("document");
          default -> member(runtime("document"), "body");
        };
    for (AttributeNode entry : element.attributes) {
      if (entry instanceof Directive directive) {
        Directives.apply(context, element, directive, node, body);
      } else if (entry instanceof Attribute attribute && attribute.isEvent()) {
        body.init.add(Events.attribute(context, element, attribute, node, body));
      }
    }
  }

  static void head(Context context, Children children, Element head, Body body) {
    Expression hash = string(CssHash.of(context.settings.filename()));
    body.set(false, rt("head", hash, children.branch(head.children, body)));
  }

  static void title(Context context, Element title, Body body) {
    Memos memos = new Memos();
    Values.Computed text = context.values.text(title.children.nodes, memos, Values.Memoize.VALUE);
    Expression value = text.value();
    if (!Evaluator.evaluate(value).isDefined()) {
      value = binary(Operator.NULLISH, value, string(""));
    }
    Identifier name =
        new Identifier(title.start + 1, title.start + 1 + title.name.length(), "title");
    Block set =
        block(
            statement(
                assign(
                    new Member(NOWHERE, NOWHERE, runtime("document"), name, false, false), value)));
    // Unlike other text, the title is not a part of the update of its fragment.
    body.after.add(
        statement(
            text.mayChange()
                ? memos.effect("deferred_template_effect", set)
                : rt("effect", arrow(set))));
  }
}
