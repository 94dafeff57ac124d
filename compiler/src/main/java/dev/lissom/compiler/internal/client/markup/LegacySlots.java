package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code <slot>}, {@code <svelte:fragment>} and {@code let:}. */
final class LegacySlots {
  private LegacySlots() {}

  static void outlet(Context context, Children children, Element slot, Identifier node, Body body) {
    body.dom.anchor();
    Memos memos = new Memos();
    Props named = new Props();
    List<Expression> spreads = new ArrayList<>();
    Expression name = string("default");
    for (AttributeNode entry : slot.attributes) {
      if (entry.kind() == AttributeKind.LET) {
        body.init.add(let(context, (Directive) entry));
      } else if (entry.kind() == AttributeKind.SPREAD) {
        spreads.add(
            thunk(context.script.expression(((Directive) entry).requiredValue().expression)));
      } else if (entry instanceof Attribute attribute && !attribute.name.equals("slot")) {
        Values.Computed value = context.values.attribute(attribute, memos, Values.Memoize.SIGNAL);
        if (attribute.name.equals("name")) {
          name = value.value();
        } else {
          named.add(Props.keyOf(attribute), value);
        }
      }
    }
    Expression props = named.toExpression();
    if (!spreads.isEmpty()) {
      spreads.add(0, props);
      props = rt("spread_props", spreads);
    }
    Expression fallback =
        slot.children.nodes.isEmpty() ? NULL : children.branch(slot.children, body);
    List<Statement> statements = new ArrayList<>();
    memos.declareSignals(context.script, statements);
    statements.add(
        statement(rt("slot", node, PROPS, name, props, fallback, context.location(slot))));
    body.init.add(
        memos.isAsync() ? memos.whenReady(node, node, statements) : Body.together(statements));
  }

  static void fragment(Context context, Children children, Element fragment, Body body) {
    context.topLevel.noteMergedScope();
    for (AttributeNode attribute : fragment.attributes) {
      if (attribute.kind() == AttributeKind.LET) {
        body.slotProps.add(let(context, (Directive) attribute));
      }
    }
    body.init.addAll(children.render(fragment.children, body.setting));
  }

  /** Declares what a {@code let:} names. */
  static Statement let(Context context, Directive directive) {
    context.topLevel.noteMergedScope();
    Expression pattern = directive.requiredValue().expression;
    Expression passed = member(id("$$slotProps"), directive.name);
    if (pattern instanceof Identifier name) {
      return constOf(name, context.script.derived(passed));
    }
    if (pattern instanceof DefaultPattern) {
      // A default can stand only inside a pattern.
      pattern = new ArrayPattern(NOWHERE, NOWHERE, List.of(pattern));
      passed = array(passed);
    }
    Identifier whole = context.variable(directive.name);
    Declarations.readThrough(context.script, pattern, whole);
    Block unpack = Declarations.unpack(context.script, VariableKeyword.LET, pattern, passed);
    return constOf(whole, rt("derived", arrow(unpack)));
  }
}
