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
  private final Markup markup;
  private final Inputs inputs;

  /** The spreads, and the objects of the props between them. */
  private final List<Expression> sources = new ArrayList<>();

  private final List<Node> cssProps = new ArrayList<>(0);
  private List<Node> props = new ArrayList<>();

  private Components(Element element, Body body) {
    this.element = element;
    this.body = body;
    markup = body.markup;
    inputs = new Inputs(markup);
  }

  static void render(Element element, Body body, boolean standalone) {
    new Components(element, body).render(standalone);
  }

  private void render(boolean standalone) {
    addAttributes();
    List<Statement> snippets = new ArrayList<>(0);
    ComponentChildren.addTo(props, element, body, snippets);

    boolean dynamic = element.isDynamicComponent(markup.analysis.runes);
    Statement rendering = invocation(dynamic);
    if (!snippets.isEmpty()) {
      snippets.add(rendering);
      rendering = block(snippets);
    }
    if (!cssProps.isEmpty()) {
      Expression isHtml = bool(body.namespace != Namespace.SVG);
      Expression content = arrow(block(rendering));
      Expression values = object(cssProps);
      rendering =
          statement(rt("css_props", Renderer.NAME, isHtml, values, content, dynamic ? TRUE : null));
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
      return id(markup.analysis.name);
    }
    inputs.waitFor(subject);
    // Where the props are awaited, the call already stands in an async function.
    return inputs.awaits() && cssProps.isEmpty()
        ? markup.expression(subject)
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
    // Bound props go last, where no spread can hide their setters.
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
        // The client waits for an attachment, so the markers must be those of a node that waits.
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
      Expression write = markup.script.expression(assign(value.expression, VALUE));
      bound.add(getter(key, markup.expression(value)));
      Identifier settled = markup.settling.flagFor(value.expression);
      bound.add(setter(key, statement(write), statement(assign(settled, FALSE))));
    }
  }

  private Identifier declareAccessor(String preferredName, Expression function) {
    Identifier name = markup.variable(preferredName);
    body.declarations.add(varOf(name, markup.script.expression(function)));
    return name;
  }
}
