package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.bool;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders {@code <svelte:element>}. */
final class DynamicElements {
  private DynamicElements() {}

  static void render(
      Context context, Children children, Element element, Identifier node, Body body) {
    body.dom.anchor();
    Embedded tag = requireNonNull(element.subject);
    Subject subject = new Subject(tag, context.script.expression(tag.expression), "$$tag");
    Identifier created = context.variable("$$element");
    Body inner = new Body(body.dom, body.setting);
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.LET) {
        body.slotProps.add(LegacySlots.let(context, (Directive) attribute));
      } else if (attribute instanceof Directive directive) {
        Directives.apply(context, element, directive, created, inner);
      }
    }
    setAttributes(context, element, created, inner);
    List<Statement> code = new ArrayList<>();
    inner.addCodeTo(code);
    code.addAll(children.render(element.children, body.setting));

    List<Statement> statements = new ArrayList<>();
    if (context.dev) {
      statements.add(statement(rt("validate_dynamic_element_tag", subject.getter())));
      if (!element.children.nodes.isEmpty()) {
        statements.add(statement(rt("validate_void_dynamic_element", subject.getter())));
      }
    }
    statements.add(
        statement(
            rt(
                "element",
                node,
                subject.getter(),
                bool(element.namespace != Namespace.HTML),
                code.isEmpty() ? null : arrow(List.of(created, Body.ANCHOR), block(code)),
                computedNamespace(context, element, inner),
                context.dev
                    ? array(context.places.line(element), context.places.column(element))
                    : null)));
    body.init.add(subject.guard(node, statements));
  }

  private static void setAttributes(Context context, Element element, Identifier node, Body body) {
    List<AttributeNode> attributes = new ArrayList<>();
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.ATTRIBUTE || attribute.kind() == AttributeKind.SPREAD) {
        attributes.add(attribute);
      }
    }
    if (attributes.size() == 1
        && attributes.get(0) instanceof Attribute only
        && only.name.equalsIgnoreCase("class")
        && only.text() != null) {
      new ClassesAndStyles(context, element, node, body).setClass(only, false);
    } else if (!attributes.isEmpty()) {
      new ElementAttributes(context, element, node, body).setAll(false);
    }
  }

  private static @Nullable Expression computedNamespace(
      Context context, Element element, Body body) {
    Attribute xmlns = element.attribute("xmlns");
    return xmlns == null || xmlns.text() != null
        ? null
        : thunk(context.values.attribute(xmlns, body.memos, Values.Memoize.NEVER).value());
  }
}
