package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.computedProperty;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets the attributes of an element. */
final class ElementAttributes {
  private final Context context;
  private final Element element;
  private final Identifier node;
  private final Body body;
  private final ClassesAndStyles looks;
  private final boolean isCustomElement;

  ElementAttributes(Context context, Element element, Identifier node, Body body) {
    this.context = context;
    this.element = element;
    this.node = node;
    this.body = body;
    looks = new ClassesAndStyles(context, element, node, body);
    isCustomElement = element.isCustomElement();
  }

  /**
   * Sets them one by one where their names are known, and otherwise all together.
   *
   * @param removeDefaults whether an input's server-rendered value must not become its default
   */
  void set(FormControls controls, boolean removeDefaults) {
    boolean hasSpread = element.has(AttributeKind.SPREAD);
    for (int i = 0; i < element.attributes.size(); i++) {
      if (!(element.attributes.get(i) instanceof Attribute attribute)
          || attribute.kind() != AttributeKind.ATTRIBUTE) {
        continue;
      }
      if (isFixedIs(attribute)) {
        body.dom.attribute("is", requireNonNull(attribute.text()));
      } else if (!hasSpread && attribute.isEvent()) {
        body.after.add(Events.attribute(context, element, attribute, node, body));
      } else if (!hasSpread && !controls.owns(attribute)) {
        setOne(attribute);
      }
    }
    if (hasSpread) {
      if (isSelect()) {
        body.dom.attribute("multiple", "");
      }
      setAll(removeDefaults);
    }
  }

  /** One effect for all attributes, where spreads or the tag name are known only at run time. */
  void setAll(boolean removeDefaults) {
    Memos memos = new Memos();
    List<Node> entries = new ArrayList<>();
    for (AttributeNode entry : element.attributes) {
      if (entry.kind() == AttributeKind.SPREAD) {
        Embedded value = ((Directive) entry).requiredValue();
        entries.add(spread(memos.add(context.script.expression(value.expression), value)));
      } else if (entry.kind() == AttributeKind.ATTRIBUTE && !isFixedIs((Attribute) entry)) {
        entries.add(property(entry.name, entryValue((Attribute) entry, memos)));
      }
    }
    if (element.has(AttributeKind.CLASS)) {
      entries.add(computedProperty(runtime("CLASS"), looks.classDirectives(memos)));
    }
    if (element.has(AttributeKind.STYLE)) {
      entries.add(computedProperty(runtime("STYLE"), looks.styleDirectives(memos)));
    }
    String scope = context.analysis.scopeClass(element);
    body.set(
        false,
        rt(
            "attribute_effect",
            node,
            arrow(memos.names(), object(entries)),
            memos.syncValues(),
            memos.asyncValues(),
            memos.blockers(),
            scope == null ? null : string(scope),
            removeDefaults ? TRUE : null,
            ignoresMismatch()));
  }

  private Expression entryValue(Attribute attribute, Memos memos) {
    Expression value = context.values.attribute(attribute, memos, Values.Memoize.VALUE).value();
    if (!attribute.isEvent() || !(value instanceof FunctionNode)) {
      return value;
    }
    // An inline handler is declared outside the effect, so each run sees the same function.
    Identifier handler = context.variable("event_handler");
    body.init.add(varOf(handler, value));
    return handler;
  }

  /** A built-in element is customised only if it is created with its {@code is}. */
  private boolean isFixedIs(Attribute attribute) {
    return attribute.name.equals("is")
        && attribute.text() != null
        && element.kind() == NodeKind.REGULAR_ELEMENT
        && body.setting.namespace() == Namespace.HTML;
  }

  private void setOne(Attribute attribute) {
    boolean isHtml = element.namespace == Namespace.HTML;
    String name = isHtml ? Attributes.normalize(attribute.name) : attribute.name;
    String text = attribute.isBare() ? "" : attribute.text();
    boolean isClass = name.equals("class");
    if (text != null && fitsTemplate(attribute, name)) {
      String scope = isClass ? context.analysis.scopeClass(element) : null;
      if (scope != null) {
        body.dom.attribute(attribute.name, text.isEmpty() ? scope : text + " " + scope);
      } else if (!isClass || attribute.isBare() || !text.isEmpty()) {
        body.dom.attribute(attribute.name, text);
      }
    } else if (name.equals("autofocus")) {
      Expression value =
          context.values.attribute(attribute, body.memos, Values.Memoize.NEVER).value();
      body.set(false, rt("autofocus", node, value));
    } else if (isClass) {
      looks.setClass(
          attribute, body.setting.namespace() == Namespace.HTML && !element.name.equals("svg"));
    } else if (name.equals("style")) {
      looks.setStyle(attribute);
    } else if (isCustomElement) {
      setCustom(attribute);
    } else if (name.equals("multiple") && isSelect()) {
      setMultiple(attribute);
    } else {
      Values.Computed value = context.values.attribute(attribute, body.memos, Values.Memoize.VALUE);
      body.set(value.mayChange(), write(name, value.value()));
    }
  }

  private boolean fitsTemplate(Attribute attribute, String name) {
    return !isCustomElement
        && !Attributes.needsScript(attribute.name)
        && !(name.equals("value") && element.name.equals("textarea"))
        && !(name.equals("class") && element.has(AttributeKind.CLASS))
        && !(name.equals("style") && element.has(AttributeKind.STYLE));
  }

  /** Each attribute of a custom element has an effect of its own. */
  private void setCustom(Attribute attribute) {
    Memos memos = new Memos();
    Values.Computed value = context.values.attribute(attribute, memos, Values.Memoize.VALUE);
    Expression set = rt("set_custom_element_data", node, string(attribute.name), value.value());
    body.set(false, value.mayChange() ? memos.effect("template_effect", set) : set);
  }

  private boolean isSelect() {
    return element.name.equals("select") && body.setting.namespace() == Namespace.HTML;
  }

  /** The template always has {@code multiple}, and {@code $.set_multiple} gives it its value. */
  private void setMultiple(Attribute attribute) {
    body.dom.attribute("multiple", "");
    boolean waits = attribute.traits().isAsync();
    Memos memos = waits ? body.memos : new Memos();
    Values.Computed value = context.values.attribute(attribute, memos, Values.Memoize.VALUE);
    Expression set = rt("set_multiple", node, value.value());
    // An effect of its own runs before the options are rendered.
    body.set(waits, value.mayChange() && !waits ? memos.effect("template_effect", set) : set);
  }

  private Expression write(String name, Expression value) {
    String setter =
        switch (name) {
          case "value" -> "set_value";
          case "checked" -> "set_checked";
          case "selected" -> "set_selected";
          // These two restore the current value, and are used only where the template has one.
          case "defaultValue" -> hasWrittenValue() ? "set_default_value" : null;
          case "defaultChecked" -> isWrittenChecked() ? "set_default_checked" : null;
          default -> null;
        };
    if (setter != null) {
      return rt(setter, node, value);
    }
    if (Attributes.isProperty(name)) {
      return assign(member(node, name), value);
    }
    String function = name.startsWith("xlink") ? "set_xlink_attribute" : "set_attribute";
    return rt(function, node, string(name), value, ignoresMismatch());
  }

  private boolean hasWrittenValue() {
    Attribute value = element.attribute("value");
    return (value != null && value.text() != null)
        || (element.name.equals("textarea") && !element.children.nodes.isEmpty());
  }

  private boolean isWrittenChecked() {
    Attribute checked = element.attribute("checked");
    return checked != null && checked.isBare();
  }

  private @Nullable Expression ignoresMismatch() {
    return context.analysis.ignores("hydration_attribute_changed", element) ? TRUE : null;
  }
}
