package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;

/** Handles the value of inputs, selects and options, which is more than an attribute. */
final class FormControls {
  private final Context context;
  private final Element element;
  private final Identifier node;
  private final Body body;
  private final boolean isSelect;

  FormControls(Context context, Element element, Identifier node, Body body) {
    this.context = context;
    this.element = element;
    this.node = node;
    this.body = body;
    isSelect = element.name.equals("select");
  }

  /**
   * Keeps a server-rendered value from becoming what a form reset goes back to. Answers whether
   * that is left to the effect that spreads the attributes.
   */
  boolean resetDefaults() {
    boolean hasSpread = element.has(AttributeKind.SPREAD);
    if (element.name.equals("textarea")) {
      if (hasSpread || binds("value") || isSetByCode("value")) {
        body.set(false, rt("remove_textarea_child", node));
      }
    } else if (element.name.equals("input")
        && element.attribute("defaultValue") == null
        && element.attribute("defaultChecked") == null) {
      if (hasSpread) {
        return true;
      }
      if (binds("value")
          || binds("checked")
          || binds("group")
          || isSetByCode("value")
          || isSetByCode("checked")) {
        body.set(false, rt("remove_input_defaults", node));
      }
    }
    return false;
  }

  /** Whether {@link #setValue} sets the attribute. */
  boolean owns(Attribute attribute) {
    return attribute.name.equals("value")
        ? holdsAnyValue()
        : isSelect && attribute.name.equalsIgnoreCase("defaultValue");
  }

  /** Runs after the children, since a select can only choose among options that exist. */
  void setValue() {
    if (element.has(AttributeKind.SPREAD) || !holdsAnyValue()) {
      return;
    }
    Attribute value = element.attribute("value");
    List<TemplateNode> children = element.children.nodes;
    if (value != null) {
      store(value, true);
    } else if (element.name.equals("option")
        && children.size() == 1
        && children.get(0) instanceof ExpressionTag) {
      store(Attribute.implied("value", children), false);
    }
    if (!isSelect) {
      return;
    }
    Attribute fallback = null;
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.ATTRIBUTE
          && attribute.name.equalsIgnoreCase("defaultValue")) {
        fallback = (Attribute) attribute;
      }
    }
    if (fallback != null) {
      Values.Computed computed =
          context.values.attribute(fallback, body.memos, Values.Memoize.VALUE);
      body.set(computed.mayChange(), rt("set_default_select_value", node, computed.value()));
    }
    if (fallback != null || binds("value") || isChosenByCode()) {
      body.set(false, rt("init_select", node));
    }
  }

  /** Keeps the value as it is in {@code __value}, beside the text that the DOM makes of it. */
  private void store(Attribute attribute, boolean alsoAsText) {
    Values.Computed computed =
        context.values.attribute(attribute, body.memos, Values.Memoize.VALUE);
    Expression value = computed.value();
    Expression current = computed.mayChange() ? context.variable(node.name + "_value") : value;
    Expression write = assign(member(node, "__value"), current);
    if (alsoAsText) {
      boolean defined = Evaluator.evaluate(value).isDefined();
      write =
          assign(
              member(node, "value"), defined ? write : binary(Operator.NULLISH, write, string("")));
    }
    if (isChosenByCode()) {
      write = sequence(write, rt("select_option", node, current));
    }
    if (!computed.mayChange()) {
      body.set(false, write);
      return;
    }
    // An option starts from a new object, which the comparison below finds unlike any value.
    body.init.add(varOf(current, element.name.equals("option") ? object() : null));
    Expression changed = binary(Operator.STRICT_NOT_EQUAL, current, assign(current, value));
    body.update.add(ifThen(changed, block(statement(write)), null));
  }

  private boolean isChosenByCode() {
    Attribute value = isSelect ? element.attribute("value") : null;
    return value != null && value.isComputed();
  }

  private boolean holdsAnyValue() {
    return isSelect || element.name.equals("option") || binds("group") || binds("checked");
  }

  private boolean binds(String name) {
    return element.find(AttributeKind.BIND, name) != null;
  }

  private boolean isSetByCode(String name) {
    Attribute attribute = element.attribute(name);
    return attribute != null && attribute.text() == null;
  }
}
