package dev.lissom.compiler.internal.server;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.functionDeclaration;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Export;
import dev.lissom.compiler.internal.emit.ModuleParts;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.markup.Markup;
import dev.lissom.compiler.internal.server.markup.Renderer;
import dev.lissom.compiler.internal.server.script.LegacyProps;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.server.script.Stores;
import java.util.ArrayList;
import java.util.List;

/** Builds the function that renders a component. */
final class ComponentFunction {

  private ComponentFunction() {}

  /**
   * Builds the declaration.
   *
   * @param addsCss whether the component adds its style to the page
   */
  static FunctionDeclaration build(ScriptRewriter script, boolean addsCss) {
    Analysis analysis = script.analysis;
    List<Node> bindable = bindableProps(analysis);
    List<Statement> rendering = rendering(script, bindable);

    List<Statement> body = new ArrayList<>();
    if (addsCss) {
      Expression styles = member(member(Renderer.NAME, "global"), "css");
      body.add(statement(call(member(styles, "add"), ModuleParts.CSS)));
    }
    if (analysis.usesSlots) {
      body.add(constOf(id("$$slots"), rt("sanitize_slots", PROPS)));
    }
    LegacyProps.addObjects(analysis, body);
    if (analysis.root.allProps != null) {
      Expression internal = array(string("$$slots"), string("$$events"));
      body.add(constOf(analysis.root.allProps, rt("rest_props", PROPS, internal)));
    }
    boolean hasContext = script.dev || analysis.needsContext || Stores.anyIsAwaited(analysis);
    if (hasContext) {
      Expression self = script.dev ? id(analysis.name) : null;
      body.add(Renderer.invoke("component", Renderer.callback(rendering), self));
    } else {
      body.addAll(rendering);
    }

    boolean takesProps = hasContext || !bindable.isEmpty() || analysis.readsProps();
    List<Expression> parameters =
        takesProps ? List.of(Renderer.NAME, PROPS) : List.of(Renderer.NAME);
    return functionDeclaration(id(analysis.name), parameters, body);
  }

  private static List<Statement> rendering(ScriptRewriter script, List<Node> bindable) {
    Analysis analysis = script.analysis;
    List<Statement> body = new ArrayList<>();
    if (analysis.propsId != null) {
      // `$.props_id` writes a comment, which the client reads where the component starts.
      body.add(constOf(analysis.propsId, rt("props_id", Renderer.NAME)));
    }
    if (!analysis.stores.isEmpty()) {
      body.add(varOf(Stores.SUBSCRIPTIONS, null));
    }
    body.addAll(InstanceScript.translate(script));
    body.addAll(Markup.root(script));
    if (!analysis.stores.isEmpty()) {
      body.add(Renderer.unsubscribe(Stores.anyIsAwaited(analysis)));
    }
    if (!bindable.isEmpty()) {
      body.add(statement(rt("bind_props", PROPS, object(bindable))));
    }
    return body;
  }

  /** What the parent may bind to. */
  private static List<Node> bindableProps(Analysis analysis) {
    List<Node> props = new ArrayList<>();
    for (Binding binding : analysis.instanceScope.bindings()) {
      if (binding.kind == BindingKind.BINDABLE_PROP) {
        props.add(property(binding.propName(), id(binding.name)));
      }
    }
    for (Export export : analysis.exports) {
      props.add(property(export.name(), id(export.local().name)));
    }
    return props;
  }
}
