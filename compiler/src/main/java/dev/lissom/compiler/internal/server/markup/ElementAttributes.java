package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts out what stands in an element's opening tag, and renders what shows in the HTML. */
final class ElementAttributes {
  /** An attribute to write: one that the user wrote, a spread, or one that a binding gives. */
  private record Entry(String name, @Nullable AttributeNode source, @Nullable Expression value) {}

  private final Element element;
  private final Inputs inputs;

  /** The class that the component's style adds, if any. */
  private final @Nullable String scope;

  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> earlyEvents = new LinkedHashSet<>();
  private boolean spreads;

  /** The HTML that a value or a binding puts in place of the children. */
  @Nullable Expression content;

  ElementAttributes(Element element, Inputs inputs, @Nullable String scope) {
    this.element = element;
    this.inputs = inputs;
    this.scope = scope;
  }

  /** The name as HTML spells it; in SVG and MathML, case matters. */
  static String spell(Element element, String name) {
    return element.namespace == Namespace.HTML ? name.toLowerCase(Locale.ROOT) : name;
  }

  void render(HtmlRun html) {
    for (int i = 0; i < element.attributes.size(); i++) {
      AttributeNode node = element.attributes.get(i);
      switch (node.kind()) {
        case ATTRIBUTE -> addAttribute((Attribute) node);
        case BIND -> addBinding((Directive) node);
        case SPREAD -> {
          spreads = true;
          entries.add(new Entry("", node, null));
          mayListen();
        }
        case USE -> mayListen();
        default -> {}
      }
    }
    if (spreads) {
      SpreadAttributes rest = SpreadAttributes.of(element, inputs, scope);
      html.add(
          rt("attributes", merged(), rest.scope(), rest.classes(), rest.styles(), rest.flags()));
    } else {
      for (int i = 0; i < entries.size(); i++) {
        write(entries.get(i), html);
      }
    }
    // `$.replay_events` on the client reads this `__e`.
    for (String event : earlyEvents) {
      html.add(" ").add(event).add("=\"this.__e=event\"");
    }
  }

  private void mayListen() {
    if (Attributes.loadsResource(element.name)) {
      earlyEvents.add("onload");
      earlyEvents.add("onerror");
    }
  }

  private void addAttribute(Attribute attribute) {
    String name = attribute.name;
    if (name.equals("value") && element.name.equals("textarea")) {
      content = rt("escape", Values.ofElement(keepLineBreak(attribute), inputs, false));
    } else if (attribute.isEvent()) {
      if ((name.equals("onload") || name.equals("onerror"))
          && Attributes.loadsResource(element.name)) {
        earlyEvents.add(name);
      }
    } else if (!name.equals("defaultValue") && !name.equals("defaultChecked")) {
      entries.add(new Entry(spell(element, name), attribute, null));
    } else if (element.name.equals("input")) {
      // The runtime chooses between a default and the value that it stands in for.
      spreads = true;
      entries.add(new Entry(spell(element, name), attribute, null));
    }
  }

  /** HTML drops a line break that opens a textarea, so such a value needs a second one. */
  private static Attribute keepLineBreak(Attribute value) {
    if (value.isBare()
        || !(value.parts.get(0) instanceof Text first)
        || !(first.data.startsWith("\n") || first.data.startsWith("\r\n"))) {
      return value;
    }
    List<TemplateNode> parts = new ArrayList<>(value.parts);
    parts.set(0, new Text(first.start, first.end, first.raw, "\n" + first.data));
    return Attribute.implied(value.name, parts);
  }

  private void addBinding(Directive binding) {
    if (!showsInHtml(binding.name)) {
      return;
    }
    Expression value = inputs.hold(Values.ofBinding(binding, inputs), binding.requiredValue());
    if (binding.name.equals("innerHTML")) {
      content = value;
    } else if (Attributes.bindsContent(binding.name)
        || (binding.name.equals("value") && element.name.equals("textarea"))) {
      content = rt("escape", value);
    } else if (binding.name.equals("group")) {
      addGroup(value);
    } else {
      entries.add(new Entry(binding.name, null, value));
    }
  }

  private boolean showsInHtml(String binding) {
    return switch (binding) {
      case "value" -> !hasType("file");
      case "checked", "group", "open" -> true;
      default -> Attributes.bindsContent(binding);
    };
  }

  private void addGroup(Expression group) {
    Attribute own = element.attribute("value");
    if (own == null) {
      return;
    }
    Expression value = Values.ofElement(own, inputs, false);
    Expression checked =
        hasType("checkbox")
            ? call(member(binary(Operator.NULLISH, group, array()), "includes"), value)
            : binary(Operator.STRICT_EQUAL, group, value);
    entries.add(new Entry("checked", null, checked));
  }

  private boolean hasType(String type) {
    Attribute attribute = element.attribute("type");
    return attribute != null && type.equals(attribute.text());
  }

  private Expression merged() {
    List<Node> properties = new ArrayList<>();
    for (Entry entry : entries) {
      properties.add(
          entry.source instanceof Directive spread
              ? spread(inputs.read(spread.requiredValue()))
              : property(entry.name, valueOf(entry)));
    }
    return object(properties);
  }

  private Expression valueOf(Entry entry) {
    if (!(entry.source instanceof Attribute attribute)) {
      return requireNonNull(entry.value);
    }
    if (Attributes.needsClsx(attribute)) {
      Embedded classes = requireNonNull(attribute.expression());
      return inputs.hold(rt("clsx", inputs.translate(classes.expression)), classes);
    }
    return Values.ofElement(attribute, inputs, Values.isList(entry.name));
  }

  private void write(Entry entry, HtmlRun html) {
    String name = entry.name;
    Expression value = valueOf(entry);
    boolean isClass = name.equals("class");
    boolean isStyle = name.equals("style");
    boolean hasDirectives =
        (isClass && element.has(AttributeKind.CLASS))
            || (isStyle && element.has(AttributeKind.STYLE));
    if (!hasDirectives && entry.source instanceof Attribute attribute) {
      if (attribute.isBare()) {
        boolean scoped = isClass && scope != null;
        writeText(name, scoped ? withScope("true") : "", html);
        return;
      }
      if (value instanceof StringLiteral literal) {
        boolean escaped = attribute.text() != null;
        String text = isClass ? withScope(literal.value) : literal.value;
        if (!(isClass && escaped && text.isEmpty())) {
          writeText(name, escaped ? text : Html.escapeAttribute(text), html);
        }
        return;
      }
    }
    if (isClass) {
      html.add(classCall(value));
    } else if (isStyle) {
      html.add(rt("attr_style", value, ClassesAndStyles.styles(element, inputs)));
    } else {
      html.add(rt("attr", string(name), value, Attributes.isBoolean(name) ? TRUE : null));
    }
  }

  private static void writeText(String name, String text, HtmlRun html) {
    html.add(" ").add(name).add("=\"").add(text).add("\"");
  }

  private Expression classCall(Expression value) {
    Expression toggles = ClassesAndStyles.classes(element, inputs);
    if (value instanceof StringLiteral literal) {
      return rt("attr_class", string(withScope(literal.value)), null, toggles);
    }
    return rt("attr_class", value, scope == null ? null : string(scope), toggles);
  }

  private String withScope(String classes) {
    return scope == null ? classes : (classes + ' ' + scope).trim();
  }
}
