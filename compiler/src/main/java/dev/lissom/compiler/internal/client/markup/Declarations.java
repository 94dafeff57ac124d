package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.client.script.Access;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.client.script.Variables;
import dev.lissom.compiler.internal.emit.DeferredSteps;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders the tags that declare names: <code>{&#64;const}</code>, {@code let} and {@code const}.
 */
final class Declarations {
  private Declarations() {}

  /** Settles how the names of a tag are read, before any code that reads them is rendered. */
  static void announce(Context context, ConstTag tag) {
    if (!(tag.target instanceof Identifier)) {
      readThrough(context.script, tag.target, context.signalOf(tag));
    }
  }

  static void constant(Context context, ConstTag tag, Body body) {
    Expression value = context.values.of(tag.value);
    Identifier name;
    String label;
    Node computation =
        tag.starter == null ? value : call(tag.starter, Suspensions.thunk(value, true));
    if (tag.target instanceof Identifier single) {
      name = single;
      label = single.name;
    } else {
      name = context.signalOf(tag);
      label = "[@const]";
      computation =
          picksByName(tag.target)
              ? block(returning(value))
              : unpack(context.script, VariableKeyword.CONST, tag.target, value);
    }
    Expression signal;
    if (tag.value.hasAwait) {
      Expression compute = Suspensions.thunk(computation, true);
      signal = awaiting(rt("async_derived", compute, context.dev ? string(label) : null));
    } else {
      signal = context.script.tagged(context.script.derived(computation), label);
    }
    if (tag.waitsFor != null) {
      defer(tag, constOf(name, signal), tag.value, tag.waitsFor, body);
      return;
    }
    body.constants.add(constOf(name, signal));
    if (context.dev) {
      // Svelte reads it once in development, so whatever it throws is thrown here.
      body.constants.add(statement(rt("get", name)));
    }
  }

  static void variables(Context context, DeclarationTag tag, Body body) {
    body.constantsRepeat = false;
    Node declaration = context.script.rewrite(tag.declaration);
    if (tag.waitsFor != null && declaration instanceof VariableDeclaration variables) {
      defer(tag, variables, tag.traits, tag.waitsFor, body);
    } else {
      body.constants.add((Statement) declaration);
    }
  }

  /** Makes the names of the pattern properties of a signal's value. */
  static void readThrough(ScriptRewriter script, Expression pattern, Identifier signal) {
    Access access = Access.partOf(signal);
    for (Binding binding : Patterns.bindings(pattern)) {
      script.variables.set(binding, access);
    }
  }

  /** A function body that destructures the value, and returns an object of the names. */
  static Block unpack(
      ScriptRewriter script, VariableKeyword keyword, Expression pattern, Expression value) {
    // Within the pattern, a default reads the names before it as plain variables.
    Variables variables = script.variables;
    List<Binding> bindings = Patterns.bindings(pattern);
    List<@Nullable Access> outer = new ArrayList<>();
    List<Node> entries = new ArrayList<>();
    for (Binding binding : bindings) {
      outer.add(variables.of(binding));
      variables.set(binding, Access.PLAIN);
      entries.add(property(binding.name, id(binding.name)));
    }
    Declarator declarator = declarator(script.pattern(pattern), value);
    for (int i = 0; i < bindings.size(); i++) {
      variables.set(bindings.get(i), outer.get(i));
    }
    return block(declare(keyword, List.of(declarator)), returning(object(entries)));
  }

  /** Whether the pattern is {@code {a, b}}, whose names can be read from the value itself. */
  private static boolean picksByName(Expression pattern) {
    if (!(pattern instanceof ObjectPattern object)) {
      return false;
    }
    for (Node entry : object.properties) {
      if (!(entry instanceof Property property
          && !property.computed
          && property.key instanceof Identifier key
          && property.value instanceof Identifier name
          && name.name.equals(key.name))) {
        return false;
      }
    }
    return true;
  }

  private static void defer(
      TemplateNode tag,
      VariableDeclaration declaration,
      Traits traits,
      List<Blocker> waitsFor,
      Body body) {
    body.constantsRepeat = false;
    if (waitsFor.size() == 1) {
      body.steps.add(arrow(member(waitsFor.get(0).toExpression(), "promise")));
    } else if (!waitsFor.isEmpty()) {
      body.steps.add(arrow(rt("wait", Blocker.toArray(waitsFor))));
    }
    body.steps.add(DeferredSteps.declaration(tag, declaration, traits.hasAwait, body.constants));
  }
}
