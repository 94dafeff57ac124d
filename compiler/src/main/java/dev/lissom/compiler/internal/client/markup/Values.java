package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.template;

import dev.lissom.compiler.internal.client.script.LegacyScript;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.fold.Value;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;

/** Builds the values of expressions, attributes and runs of text. */
final class Values {
  /** A value, and whether it may change. */
  record Computed(Expression value, boolean mayChange) {}

  /** Decides whether a value is computed in place or on its own. */
  enum Memoize {
    NEVER,
    /** As a parameter of an effect. */
    VALUE,
    /** The same, as a list of class names. */
    CLASSES,
    SIGNAL,
    /** As a signal, wherever it reads state. */
    SIGNAL_IF_STATE
  }

  private final ScriptRewriter script;

  Values(ScriptRewriter script) {
    this.script = script;
  }

  /** The expression, with the dependencies that the mode of the component gives it. */
  Expression of(Embedded embedded) {
    return tracked(script.expression(embedded.expression), embedded);
  }

  private Expression tracked(Expression value, Traits traits) {
    return script.runes || script.analysis.maybeRunes
        ? value
        : LegacyScript.trackedByName(value, traits, script);
  }

  Computed attribute(Attribute attribute, Memos memos, Memoize how) {
    if (attribute.isBare()) {
      return new Computed(TRUE, false);
    }
    Embedded only = attribute.expression();
    if (only == null) {
      return text(attribute.parts, memos, how);
    }
    boolean isCallback = attribute.isEvent() || how == Memoize.SIGNAL_IF_STATE;
    Expression value = isCallback ? tracked(script.callback(only.expression), only) : of(only);
    return new Computed(memoize(value, only, memos, how), only.hasState || only.isAsync());
  }

  /** Text and expression tags, joined. What is known already is written out. */
  Computed text(List<TemplateNode> parts, Memos memos, Memoize how) {
    if (parts.size() == 1 && parts.get(0) instanceof Text text) {
      return new Computed(string(text.data), false);
    }
    List<String> texts = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    boolean mayChange = false;
    for (TemplateNode part : parts) {
      if (part instanceof Text text) {
        pending.append(text.data);
        continue;
      }
      Embedded embedded = ((ExpressionTag) part).value;
      Expression value = memoize(of(embedded), embedded, memos, how);
      Value known = Evaluator.evaluate(value);
      mayChange |= embedded.isAsync() || (embedded.hasState && !known.isKnown());
      if (known.isKnown()) {
        pending.append(known.isNullish() ? "" : known.asText());
      } else if (parts.size() == 1) {
        return new Computed(value, mayChange);
      } else {
        texts.add(pending.toString());
        pending.setLength(0);
        expressions.add(orEmpty(value, known));
      }
    }
    texts.add(pending.toString());
    return new Computed(
        expressions.isEmpty() ? string(texts.get(0)) : template(texts, expressions), mayChange);
  }

  /** The value, with the empty string in place of null and undefined. */
  private static Expression orEmpty(Expression value, Value known) {
    if (known.isDefined()) {
      return value;
    }
    Expression base = value;
    if (value instanceof Binary choice
        && choice.right instanceof NullLiteral
        && (choice.operator == Operator.NULLISH || choice.operator == Operator.OR)) {
      base = binary(choice.operator, choice.left, string(""));
    }
    return binary(Operator.NULLISH, base, string(""));
  }

  private static Expression memoize(Expression value, Traits traits, Memos memos, Memoize how) {
    return switch (how) {
      case NEVER -> value;
      case VALUE -> memos.add(value, traits);
      case CLASSES -> memos.add(rt("clsx", value), traits);
      case SIGNAL -> memos.addSignal(value, traits, false);
      case SIGNAL_IF_STATE -> memos.addSignal(value, traits, true);
    };
  }
}
