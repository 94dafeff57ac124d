package dev.lissom.compiler.internal.client;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.bool;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.functionDeclaration;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.strings;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Export;
import dev.lissom.compiler.internal.client.markup.Markup;
import dev.lissom.compiler.internal.client.markup.TopLevel;
import dev.lissom.compiler.internal.client.script.LegacyScript;
import dev.lissom.compiler.internal.client.script.PropDeclarations;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Builds the function that mounts one instance of a component. */
final class ComponentFunction {
  private static final Identifier EXPORTS = id("$$exports");

  private final TopLevel topLevel;
  private final ScriptRewriter script;
  private final Analysis analysis;
  private final List<Statement> body = new ArrayList<>();

  private ComponentFunction(ScriptRewriter script, TopLevel topLevel) {
    this.topLevel = topLevel;
    this.script = script;
    analysis = script.analysis;
  }

  static FunctionDeclaration of(ScriptRewriter script, TopLevel topLevel) {
    return new ComponentFunction(script, topLevel).build();
  }

  private FunctionDeclaration build() {
    List<Statement> instance = InstanceScript.translate(script);
    List<Statement> rendering = Markup.root(script, topLevel);
    List<Node> exports = InstanceExports.of(script);
    boolean hasContext =
        analysis.settings.dev()
            || analysis.needsContext
            || !analysis.reactiveStatements.isEmpty()
            || !exports.isEmpty();

    addEntry();
    if (hasContext) {
      Expression self = analysis.settings.dev() ? id(analysis.name) : null;
      body.add(statement(rt("push", PROPS, bool(analysis.runes), self)));
    }
    addSetUp();
    body.addAll(topLevel.instanceSnippets);
    body.addAll(instance);
    if (!exports.isEmpty()) {
      body.add(varOf(EXPORTS, object(exports)));
    }
    if (!analysis.runes && analysis.needsContext) {
      body.add(statement(rt("init", analysis.immutable() ? TRUE : null)));
    }
    body.addAll(rendering);
    addExit(hasContext, !exports.isEmpty());

    boolean takesProps = hasContext || analysis.readsProps();
    List<Expression> params = takesProps ? List.of(Markup.ANCHOR, PROPS) : List.of(Markup.ANCHOR);
    return functionDeclaration(id(analysis.name), params, body);
  }

  private void addEntry() {
    if (analysis.propsId != null) {
      body.add(constOf(analysis.propsId, rt("props_id")));
    }
    Expression newTarget = new MetaProperty(NOWHERE, NOWHERE, "new", "target");
    if (analysis.settings.componentApi4()) {
      Expression options = object(property("component", id(analysis.name)), spread(Markup.ANCHOR));
      body.add(ifThen(newTarget, returning(call(id("$$_createClassComponent"), options)), null));
    } else if (analysis.settings.dev()) {
      body.add(statement(rt("check_target", newTarget)));
    }
    if (analysis.usesSlots) {
      body.add(constOf(id("$$slots"), rt("sanitize_slots", PROPS)));
    }
    if (analysis.usesProps || analysis.usesRestProps) {
      List<String> internal =
          new ArrayList<>(List.of("children", "$$slots", "$$events", "$$legacy"));
      if (analysis.isCustomElement()) {
        internal.add("$$host");
      }
      body.add(constOf(id("$$sanitized_props"), rt("legacy_rest_props", PROPS, strings(internal))));
    }
    if (analysis.root.allProps != null) {
      body.add(PropDeclarations.all(analysis.root.allProps, script));
    }
    if (analysis.usesRestProps) {
      Expression named = strings(analysis.publicNames());
      body.add(constOf(id("$$restProps"), rt("legacy_rest_props", id("$$sanitized_props"), named)));
    }
  }

  private void addSetUp() {
    if (analysis.style != null && analysis.injectsCss()) {
      body.add(statement(rt("append_styles", Markup.ANCHOR, ModuleParts.CSS)));
    }
    body.add(script.ownership.declaration());
    for (Binding subscription : analysis.stores) {
      body.add(script.variables.declareSubscription(subscription));
    }
    if (!analysis.stores.isEmpty()) {
      Expression names =
          new ArrayPattern(NOWHERE, NOWHERE, List.of(id("$$stores"), id("$$cleanup")));
      body.add(constOf(names, rt("setup_stores")));
    }
    for (Binding binding : analysis.instanceScope.bindings()) {
      if (binding.kind == BindingKind.LEGACY_REACTIVE) {
        body.add(constOf(id(binding.name), LegacyScript.source(null, script)));
      }
    }
    for (String group : analysis.bindingGroups) {
      body.add(constOf(id(group), array()));
    }
  }

  private void addExit(boolean hasContext, boolean hasExports) {
    if (!analysis.runes) {
      for (Export export : analysis.exports) {
        Expression value = script.variables.read(export.local());
        body.add(statement(rt("bind_prop", PROPS, string(export.name()), value)));
      }
    }
    Statement cleanUp = analysis.stores.isEmpty() ? EMPTY : statement(call(id("$$cleanup")));
    if (!hasExports) {
      body.add(hasContext ? statement(rt("pop")) : EMPTY);
      body.add(cleanUp);
    } else if (cleanUp == EMPTY) {
      body.add(returning(rt("pop", EXPORTS)));
    } else {
      body.add(varOf(id("$$pop"), rt("pop", EXPORTS)));
      body.add(cleanUp);
      body.add(returning(id("$$pop")));
    }
  }
}
