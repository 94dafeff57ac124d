package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.template;

import dev.lissom.compiler.internal.emit.Whitespace;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.fold.Value;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** Turns the values of attributes and bindings into expressions. */
final class Values {
  private Values() {}

  /** The value for a component or a slot, whose text is passed on as it is. */
  static Expression ofProp(Attribute attribute, Inputs inputs) {
    String text = attribute.text();
    return text == null ? computed(attribute, inputs, false) : string(text);
  }

  /**
   * The value for an element. One that is text alone comes escaped.
   *
   * @param squeeze whether runs of white space mean no more than one space
   */
  static Expression ofElement(Attribute attribute, Inputs inputs, boolean squeeze) {
    String text = attribute.text();
    return text == null ? computed(attribute, inputs, squeeze) : string(escape(text, squeeze));
  }

  private static String escape(String text, boolean squeeze) {
    return Html.escapeAttribute(squeeze ? Whitespace.squeeze(text).trim() : text);
  }

  /** Whether the attribute is a list, in which the amount of white space does not matter. */
  static boolean isList(String name) {
    return name.equals("class") || name.equals("style");
  }

  /** The present value of a binding, which may be a pair of a getter and a setter. */
  static Expression ofBinding(Directive binding, Inputs inputs) {
    Expression bound = binding.requiredValue().expression;
    return bound instanceof Sequence pair
        ? call(inputs.translate(pair.expressions.get(0)))
        : inputs.translate(bound);
  }

  private static Expression computed(Attribute attribute, Inputs inputs, boolean squeeze) {
    if (attribute.isBare()) {
      return TRUE;
    }
    Embedded only = attribute.expression();
    if (only != null) {
      return inputs.read(only);
    }
    List<String> texts = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (TemplateNode part : attribute.parts) {
      if (part instanceof Text plain) {
        text.append(squeeze ? Whitespace.squeeze(plain.data) : plain.data);
        continue;
      }
      Embedded input = ((ExpressionTag) part).value;
      Value value = Evaluator.evaluate(input.expression);
      if (value.isKnown()) {
        text.append(value.isNullish() ? "" : value.asText());
      } else {
        texts.add(text.toString());
        text.setLength(0);
        Expression read = inputs.read(input);
        expressions.add(value.isString() ? read : rt("stringify", read));
      }
    }
    texts.add(text.toString());
    return expressions.isEmpty() ? string(texts.get(0)) : template(texts, expressions);
  }
}
