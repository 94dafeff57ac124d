package dev.lissom.compiler.internal.client;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.getter;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.key;
import static dev.lissom.compiler.internal.js.tree.Js.method;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.setter;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.withDefault;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Export;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the members of the object that mounting a component returns. */
final class InstanceExports {

  private InstanceExports() {}

  static List<Node> of(ScriptRewriter script) {
    Analysis analysis = script.analysis;
    List<Node> members = new ArrayList<>();
    if (analysis.settings.dev() && !analysis.settings.componentApi4()) {
      members.add(spread(rt("legacy_api")));
    }
    for (Export export : analysis.exports) {
      addExport(export, members, script);
    }
    if (analysis.accessors()) {
      for (Binding prop : analysis.props()) {
        addAccessors(prop, members, script);
      }
    }
    if (analysis.settings.componentApi4()) {
      List<Expression> params = List.of(id("$$event_name"), id("$$event_cb"));
      Expression listen = rt("add_legacy_event_listener", PROPS, params.get(0), params.get(1));
      members.add(property("$set", runtime("update_legacy_props")));
      members.add(property("$on", arrow(params, listen)));
    }
    return members;
  }

  private static void addExport(Export export, List<Node> members, ScriptRewriter script) {
    Expression key = key(export.name());
    Expression value = script.variables.read(export.local());
    Expression write = writeTo(export.local(), value instanceof Identifier);
    if (write == null && value instanceof Identifier && !script.dev) {
      members.add(property(key, value));
      return;
    }
    members.add(getter(key, value));
    if (write != null) {
      members.add(setter(key, statement(write)));
    }
  }

  private static @Nullable Expression writeTo(Identifier local, boolean isPlain) {
    Binding binding = local.binding;
    if (binding == null) {
      return null;
    }
    if (isPlain) {
      return binding.declarationKind == DeclarationKind.LET
              || binding.declarationKind == DeclarationKind.VAR
          ? assign(local, VALUE)
          : null;
    }
    return switch (binding.kind) {
      case PROP, BINDABLE_PROP -> call(local, VALUE);
      case STATE -> rt("set", local, rt("proxy", VALUE));
      case RAW_STATE -> rt("set", local, VALUE);
      default -> null;
    };
  }

  private static void addAccessors(Binding prop, List<Node> members, ScriptRewriter script) {
    Expression key = key(prop.propName());
    Identifier accessor = id(prop.name);
    Expression param =
        script.runes && prop.initial != null
            ? withDefault(VALUE, script.expression(prop.initial))
            : VALUE;
    List<Statement> set = List.of(statement(call(accessor, VALUE)), statement(rt("flush")));
    members.add(getter(key, call(accessor)));
    members.add(method(MemberForm.SETTER, key, List.of(param), set));
  }
}
