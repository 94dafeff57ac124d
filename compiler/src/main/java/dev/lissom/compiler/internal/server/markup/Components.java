package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.FALSE;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.bool;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.getter;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.key;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.setter;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.Namespace;
import java.util.ArrayList;
import java.util.List;

/** Renders a child component by calling it. */
final class Components {

  private final Element element;
  private final Body body;
  private final ScriptRewriter script;
  private final ComponentChildren content;
  private final Settling settling;
  private final Inputs inputs;

  /** The spreads, and the objects of the props between them. */
  private final List<Expression> sources = new ArrayList<>();

  private final List<Node> cssProps = new ArrayList<>(0);
  private List<Node> props = new ArrayList<>();

  Components(
      ScriptRewriter script,
      ComponentChildren content,
      Settling settling,
      Element element,
      Body body) {
    this.script = script;
    this.content = content;
    this.settling = settling;
    this.element = element;
    this.body = body;
    inputs = new Inputs(script);
  }

  void render(boolean standalone) {
    addAttributes();
    List<Statement> snippets = new ArrayList<>(0);
    content.addTo(props, element, body, snippets);

    boolean dynamic = element.isDynamicComponent(script.analysis.runes);
    Statement rendering = invocation(dynamic);
    if (!snippets.isEmpty()) {
      snippets.add(rendering);
      rendering = block(snippets);
    }
    if (!cssProps.isEmpty()) {
      Expression isHtml = bool(body.namespace != Namespace.SVG);
      Expression inside = arrow(block(rendering));
      Expression values = object(cssProps);
      rendering =
          statement(rt("css_props", Renderer.NAME, isHtml, values, inside, dynamic ? TRUE : null));
    }

    body.addAll(inputs.aroundBlock(List.of(rendering)));
    if (!dynamic && !standalone && !inputs.isAsync() && cssProps.isEmpty()) {
      body.html().add(Renderer.ANCHOR);
    }
  }

  private Statement invocation(boolean dynamic) {
    Expression component = subject();
    Statement call = statement(call(component, Renderer.NAME, allProps()));
    if (!dynamic) {
      return call;
    }
    Statement close = Renderer.push(string(Renderer.CLOSE));
    return ifThen(
        component,
        Renderer.marked(Renderer.OPEN, List.of(call, close)),
        Renderer.marked(Renderer.OPEN_FALLBACK, List.of(close)));
  }

  private Expression subject() {
    Embedded subject = element.subject;
    if (subject == null) {
      return id(script.analysis.name);
    }
    inputs.waitFor(subject);
    // Where the props are awaited, the call already stands in an async function.
    return inputs.awaits() && cssProps.isEmpty()
        ? script.expression(subject)
        : inputs.read(subject);
  }

  private Expression allProps() {
    if (sources.isEmpty()) {
      return object(props);
    }
    endProps();
    return rt("spread_props", array(sources));
  }

  private void endProps() {
    if (!props.isEmpty()) {
      sources.add(object(props));
      props = new ArrayList<>();
    }
  }

  private void addAttributes() {
    // Svelte puts bound props after all others and all spreads.
    List<Node> bound = new ArrayList<>(0);
    for (int i = 0; i < element.attributes.size(); i++) {
      AttributeNode node = element.attributes.get(i);
      switch (node.kind()) {
        case ATTRIBUTE -> {
          Expression value = Values.ofProp((Attribute) node, inputs);
          (node.name.startsWith("--") ? cssProps : props).add(property(node.name, value));
        }
        case SPREAD -> {
          endProps();
          sources.add(inputs.read(((Directive) node).requiredValue()));
        }
        case BIND -> addBinding((Directive) node, bound);
        // An attachment is never run here, but the component still waits for its names.
        case ATTACH -> inputs.waitFor(((Directive) node).requiredValue());
        default -> {}
      }
    }
    props.addAll(bound);
  }

  private void addBinding(Directive binding, List<Node> bound) {
    Embedded value = binding.requiredValue();
    inputs.waitFor(value);
    if (binding.name.equals("this")) {
      return;
    }
    Expression key = key(binding.name);
    if (value.expression instanceof Sequence pair) {
      Identifier get = declareAccessor("bind_get", pair.expressions.get(0));
      Identifier set = declareAccessor("bind_set", pair.expressions.get(1));
      props.add(getter(key, call(get)));
      props.add(setter(key, statement(call(set, VALUE))));
    } else {
      Expression write = script.expression(assign(value.expression, VALUE));
      bound.add(getter(key, script.expression(value)));
      Identifier settled = settling.flagFor(value.expression);
      bound.add(setter(key, statement(write), statement(assign(settled, FALSE))));
    }
  }

  private Identifier declareAccessor(String preferredName, Expression function) {
    Identifier name = script.names.id(preferredName);
    body.declarations.add(varOf(name, script.expression(function)));
    return name;
  }
}
