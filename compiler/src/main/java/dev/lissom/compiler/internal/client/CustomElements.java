package dev.lissom.compiler.internal.client;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.strings;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Export;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps a component in a custom element. */
final class CustomElements {
  private CustomElements() {}

  static Statement define(Analysis analysis) {
    InlineOptions.CustomElement options = analysis.root.options.customElement;
    if (options == null) {
      options = new InlineOptions.CustomElement(null, null, Map.of(), null);
    }

    List<Expression> exports = new ArrayList<>();
    for (Export export : analysis.exports) {
      exports.add(string(export.name()));
    }
    Expression element =
        rt(
            "create_custom_element",
            id(analysis.name),
            props(analysis, options.props()),
            strings(analysis.slots.keySet()),
            array(exports),
            shadow(options.shadow()),
            options.extend());
    if (options.tag() == null) {
      return statement(element);
    }
    Expression tag = string(options.tag());
    Statement define = statement(call(member(id("customElements"), "define"), tag, element));
    if (!analysis.settings.hmr()) {
      return define;
    }
    Expression known = call(member(id("customElements"), "get"), tag);
    return ifThen(binary(Operator.EQUAL, known, NULL), define, null);
  }

  private static Expression props(
      Analysis analysis, Map<String, InlineOptions.CustomElementProp> settings) {
    List<Node> props = new ArrayList<>();
    for (Map.Entry<String, InlineOptions.CustomElementProp> entry : settings.entrySet()) {
      Binding binding = analysis.instanceScope.find(entry.getKey());
      InlineOptions.CustomElementProp setting = entry.getValue();
      List<Node> fields = new ArrayList<>();
      if (setting.attribute() != null) {
        fields.add(property("attribute", string(setting.attribute())));
      }
      if (setting.reflect()) {
        fields.add(property("reflect", TRUE));
      }
      if (setting.type() != null) {
        fields.add(property("type", string(setting.type())));
      } else if (binding != null && binding.initial instanceof BooleanLiteral) {
        fields.add(property("type", string("Boolean")));
      }
      props.add(property(binding == null ? entry.getKey() : binding.propName(), object(fields)));
    }
    for (Binding prop : analysis.props()) {
      if (!settings.containsKey(prop.propName())) {
        props.add(property(prop.propName(), object()));
      }
    }
    return object(props);
  }

  private static @Nullable Expression shadow(@Nullable Expression setting) {
    if (setting != null && !(setting instanceof StringLiteral)) {
      return setting;
    }
    return setting instanceof StringLiteral mode && mode.value.equals("none")
        ? null
        : object(property("mode", string("open")));
  }
}
