package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;

/** Sets {@code class} and {@code style}, each together with its directives. */
final class ClassesAndStyles {
  private final Context context;
  private final Element element;
  private final Identifier node;
  private final Body body;

  ClassesAndStyles(Context context, Element element, Identifier node, Body body) {
    this.context = context;
    this.element = element;
    this.node = node;
    this.body = body;
  }

  void setClass(Attribute attribute, boolean isHtml) {
    Values.Memoize how =
        Attributes.needsClsx(attribute) ? Values.Memoize.CLASSES : Values.Memoize.VALUE;
    Values.Computed computed = context.values.attribute(attribute, body.memos, how);
    Expression value = computed.value();
    String scope = context.analysis.scopeClass(element);
    Expression hash = scope == null ? null : string(scope);
    if (scope != null && (value instanceof StringLiteral || value instanceof NullLiteral)) {
      String text = value instanceof StringLiteral literal ? literal.value : "";
      value = string(text.isEmpty() ? scope : Html.escapeAttribute(text) + " " + scope);
      hash = null;
    }
    Expression kind = number(isHtml ? 1 : 0);
    if (!element.has(AttributeKind.CLASS)) {
      body.set(computed.mayChange(), rt("set_class", node, kind, value, hash));
      return;
    }
    Expression next = classDirectives(body.memos);
    Expression previous = previous("classes", computed, AttributeKind.CLASS);
    remember(
        previous, rt("set_class", node, kind, value, hash == null ? NULL : hash, previous, next));
  }

  void setStyle(Attribute attribute) {
    Values.Computed computed =
        context.values.attribute(attribute, body.memos, Values.Memoize.VALUE);
    if (!element.has(AttributeKind.STYLE)) {
      body.set(computed.mayChange(), rt("set_style", node, computed.value()));
      return;
    }
    Expression next = styleDirectives(body.memos);
    Expression previous = previous("styles", computed, AttributeKind.STYLE);
    remember(previous, rt("set_style", node, computed.value(), previous, next));
  }

  Expression classDirectives(Memos memos) {
    List<Node> classes = new ArrayList<>();
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.CLASS) {
        Embedded value = ((Directive) attribute).requiredValue();
        Expression condition = memos.add(context.script.expression(value.expression), value);
        classes.add(property(attribute.name, condition));
      }
    }
    return object(classes);
  }

  /** An object of the properties, or a pair of them where some are important. */
  Expression styleDirectives(Memos memos) {
    List<Node> normal = new ArrayList<>();
    List<Node> important = new ArrayList<>();
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.STYLE) {
        Attribute style = (Attribute) attribute;
        Expression whole = context.values.attribute(style, memos, Values.Memoize.NEVER).value();
        Expression value = memos.add(whole, style.traits());
        (attribute.modifiers.contains("important") ? important : normal)
            .add(property(attribute.name, value));
      }
    }
    return important.isEmpty() ? object(normal) : array(object(normal), object(important));
  }

  /** The variable that holds what the directives last set; a constant if that happens once. */
  private Expression previous(String name, Values.Computed attribute, AttributeKind kind) {
    if (!attribute.mayChange() && !directivesMayChange(kind)) {
      return object();
    }
    Identifier variable = context.variable(name);
    body.init.add(letOf(variable, null));
    return variable;
  }

  private void remember(Expression previous, Expression set) {
    boolean repeats = previous instanceof Identifier;
    body.set(repeats, repeats ? assign(previous, set) : set);
  }

  private boolean directivesMayChange(AttributeKind kind) {
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == kind) {
        Traits traits =
            attribute instanceof Directive directive
                ? directive.requiredValue()
                : ((Attribute) attribute).traits();
        if (traits.hasState || traits.isAsync()) {
          return true;
        }
      }
    }
    return false;
  }
}
