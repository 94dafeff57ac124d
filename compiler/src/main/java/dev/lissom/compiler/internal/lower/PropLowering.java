package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns each {@code $prop} into a {@code $props()} destructuring of one entry. */
final class PropLowering {
  private final Rewriter nested;
  private final HiddenRunes hidden;
  private final Root root;

  /** The props that are named so far, each with whether {@code $prop} did so. */
  private final Map<String, Boolean> named = new HashMap<>();

  /** Whether {@code $prop.rest()} declared the rest; absent while nothing has. */
  private @Nullable Boolean rest;

  PropLowering(Rewriter nested, HiddenRunes hidden, Root root) {
    this.nested = nested;
    this.hidden = hidden;
    this.root = root;
  }

  /**
   * Takes every top-level declarator of the instance; answers null unless it is a {@code $prop}.
   */
  @Nullable Declarator lower(Declarator declarator) {
    AddedRune rune = AddedRune.propCalledBy(declarator.init);
    if (rune == null || hidden.contains(rune.head)) {
      if (Rune.of(declarator.init) == Rune.PROPS) {
        noteStandard(declarator.target);
      }
      return null;
    }
    Call whole = (Call) requireNonNull(declarator.init);
    Call call = (Call) requireNonNull(AddedRune.withoutAlias(whole));
    rune.checkArguments(call);
    if (!(declarator.target instanceof Identifier name)) {
      throw RuneExtensionCode.PROP_INVALID_PATTERN.at(declarator.target, rune.spelling());
    }
    root.usesRunes = true;
    Expression target = name;
    if (rune != AddedRune.PROP_REST) {
      Expression key = whole == call ? id(name.name, name) : alias(whole, call);
      noteName(key, true);
      Expression value = withDefault(name, rune, call);
      Node entry = new Property(name.start, whole.end, key, value, MemberForm.VALUE, false, false);
      target = new ObjectPattern(name.start, whole.end, List.of(entry));
    } else if (whole == call) {
      noteRest(declarator, true);
    } else {
      throw RuneExtensionCode.PROP_INVALID_NAME.at(whole, "$prop.rest().as");
    }
    Call props = new Call(whole.start, whole.end, id("$props", call.callee), List.of(), false);
    return new Declarator(declarator.start, declarator.end, target, props);
  }

  private Expression withDefault(Identifier name, AddedRune rune, Call call) {
    List<Expression> arguments = nested.all(call.arguments);
    if (rune == AddedRune.PROP_BINDABLE) {
      Identifier bindable = id("$bindable", call.callee);
      Call fallback = new Call(call.start, call.end, bindable, arguments, false);
      return new DefaultPattern(name.start, call.end, name, fallback);
    }
    return arguments.isEmpty()
        ? name
        : new DefaultPattern(name.start, call.end, name, arguments.get(0));
  }

  private static StringLiteral alias(Call whole, Call prop) {
    Member method = (Member) whole.callee;
    if (method.object == prop && whole.arguments.size() == 1) {
      Expression argument = whole.arguments.get(0);
      String name = null;
      if (argument instanceof StringLiteral text) {
        name = text.value;
      } else if (argument instanceof TemplateLiteral text && text.expressions.isEmpty()) {
        name = text.quasis.get(0).cooked();
      }
      if (name != null && !name.startsWith("$$")) {
        return new StringLiteral(argument.start, argument.end, name);
      }
    }
    throw RuneExtensionCode.PROP_INVALID_ALIAS.at(method.property.start, whole.end);
  }

  private void noteStandard(Expression target) {
    if (!(target instanceof ObjectPattern pattern)) {
      noteRest(target, false);
      return;
    }
    for (Node entry : pattern.properties) {
      if (!(entry instanceof Property property)) {
        noteRest(entry, false);
      } else if (!property.computed) {
        noteName(property.key, false);
      }
    }
  }

  // What `$props()` repeats within itself is for Svelte's rules to judge.
  private void noteName(Expression key, boolean added) {
    String name = Patterns.keyName(key);
    Boolean earlier = name == null ? null : named.put(name, added);
    if (earlier != null && (earlier || added)) {
      throw RuneExtensionCode.PROP_DUPLICATE.at(key, requireNonNull(name));
    }
  }

  private void noteRest(Span place, boolean added) {
    if (rest != null && (rest || added)) {
      throw RuneExtensionCode.PROP_DUPLICATE_REST.at(place);
    }
    rest = added;
  }
}
