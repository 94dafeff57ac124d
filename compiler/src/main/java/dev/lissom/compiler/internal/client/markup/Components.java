package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.EMPTY;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.computedProperty;
import static dev.lissom.compiler.internal.js.tree.Js.getter;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.key;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.method;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.setter;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.fold.Evaluator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders a component. */
final class Components {
  private final Context context;
  private final Children children;
  private final ScriptRewriter script;
  private final Element element;
  private final Identifier node;
  private final Body body;

  private final Memos memos = new Memos();
  private final Props props = new Props();

  /** Svelte puts these after all other props and spreads. */
  private final List<Node> boundProps = new ArrayList<>(0);

  private final List<Node> cssProps = new ArrayList<>(0);
  private final Map<String, List<Expression>> listeners = new LinkedHashMap<>();
  private final List<Statement> ownershipChecks = new ArrayList<>(0);
  private @Nullable Expression boundInstance;

  /** What is called: the component, or the parameter that holds its current value. */
  private final Expression callee;

  private final boolean isDynamic;

  /** Which component a dynamic one is at the moment. */
  private @Nullable Expression current;

  Components(Context context, Children children, Element element, Identifier node, Body body) {
    this.context = context;
    this.children = children;
    script = context.script;
    this.element = element;
    this.node = node;
    this.body = body;
    isDynamic = element.isDynamicComponent(context.runes);
    if (element.subject == null) {
      callee = context.self();
    } else if (!isDynamic) {
      callee = script.expression(element.subject.expression);
    } else if (element.kind() == NodeKind.COMPONENT) {
      callee = id(context.names.unique(element.name), element.subject.expression);
    } else {
      callee = id("$$component");
    }
  }

  void render() {
    if (element.subject != null) {
      memos.waitFor(element.subject);
      if (isDynamic) {
        current = context.script.expression(element.subject.expression);
        current =
            element.subject.hasAwait ? memos.addSignal(current, element.subject, false) : current;
      }
    }
    List<Statement> slotProps = element.attribute("slot") == null ? new ArrayList<>(0) : body.init;
    for (int i = 0; i < element.attributes.size(); i++) {
      AttributeNode attribute = element.attributes.get(i);
      if (attribute.kind() == AttributeKind.LET) {
        slotProps.add(LegacySlots.let(context, (Directive) attribute));
      } else {
        add(attribute);
      }
    }
    for (Node property : boundProps) {
      props.add(property);
    }
    addListeners();
    List<Statement> statements = new ArrayList<>();
    new ComponentChildren(context, children, element, props, body.setting)
        .add(slotProps == body.init ? List.of() : slotProps, statements);
    if (!context.runes && element.has(AttributeKind.BIND)) {
      props.add(property("$$legacy", TRUE));
    }
    memos.declareSignals(context.script, statements);
    if (!isDynamic) {
      statements.addAll(ownershipChecks);
    }
    mount(statements);
  }

  private void mount(List<Statement> statements) {
    if (cssProps.isEmpty()) {
      body.dom.anchor();
      Node tag = context.dev ? property("componentTag", string(element.name)) : null;
      statements.add(context.located(instantiate(node), "component", element, tag));
    } else if (!memos.isAsync()) {
      wrapInStyle(node, body.dom, statements);
    } else {
      body.dom.anchor();
      Identifier wrapper = context.variable("css_wrapper");
      Body own = new Body(new DomTemplate(), body.setting);
      wrapInStyle(wrapper, own.dom, own.init);
      context.templates.instantiate(own, wrapper, false, Body.ANCHOR, statements);
    }
    if (!memos.isAsync()) {
      body.init.add(Body.together(statements));
      return;
    }
    Statement deferred = memos.whenReady(node, Body.ANCHOR, statements);
    body.init.add(body.standalone ? block(deferred, statement(rt("next"))) : deferred);
  }

  /** CSS custom properties are set on an element that takes up no room. */
  private void wrapInStyle(Identifier wrapper, DomTemplate dom, List<Statement> statements) {
    if (body.setting.namespace() == Namespace.SVG) {
      dom.open("g", element, false);
    } else {
      dom.open("svelte-css-wrapper", element, true);
      dom.attribute("style", "display: contents");
    }
    dom.anchor();
    dom.close();
    statements.add(statement(rt("css_props", wrapper, arrow(object(cssProps)))));
    statements.add(statement(instantiate(member(wrapper, "lastChild"))));
    statements.add(statement(rt("reset", wrapper)));
  }

  private Expression instantiate(Expression anchor) {
    Expression instance = call(callee, isDynamic ? Body.ANCHOR : anchor, props.toExpression());
    if (boundInstance != null) {
      instance = new ThisBinding(context.script, element, boundInstance).of(instance);
    }
    if (current == null) {
      return instance;
    }
    List<Statement> mount = new ArrayList<>(ownershipChecks);
    mount.add(statement(instance));

    return rt(
        "component", anchor, thunk(current), arrow(List.of(Body.ANCHOR, callee), block(mount)));
  }

  private void add(AttributeNode attribute) {
    switch (attribute.kind()) {
      case ATTRIBUTE -> addAttribute((Attribute) attribute);
      case SPREAD -> {
        Embedded source = ((Directive) attribute).requiredValue();
        Expression plain = script.expression(source.expression);
        Expression value = memos.addSignal(plain, source, false);
        props.addSpread(value != plain || source.hasState ? thunk(value) : value);
      }
      case BIND -> addBinding((Directive) attribute);
      case ATTACH -> addAttachment(((Directive) attribute).requiredValue());
      case ON -> {
        Expression handler = Events.handler(context, ((Directive) attribute).value, true, body);
        listeners
            .computeIfAbsent(attribute.name, unused -> new ArrayList<>())
            .add(attribute.modifiers.contains("once") ? rt("once", handler) : handler);
      }
      default -> {}
    }
  }

  private void addAttribute(Attribute attribute) {
    if (attribute.name.startsWith("--")) {
      Expression value = context.values.attribute(attribute, memos, Values.Memoize.SIGNAL).value();
      cssProps.add(property(attribute.name, value));
      return;
    }
    // A prop that is more than a name or a member is a signal wherever it reads state.
    Values.Memoize how = Values.Memoize.SIGNAL;
    for (TemplateNode part : attribute.parts) {
      if (part instanceof ExpressionTag tag
          && !(tag.value.expression instanceof Identifier
              || tag.value.expression instanceof Member)) {
        how = Values.Memoize.SIGNAL_IF_STATE;
      }
    }
    props.add(Props.keyOf(attribute), context.values.attribute(attribute, memos, how));
  }

  private void addBinding(Directive directive) {
    Embedded source = directive.requiredValue();
    Expression target = source.expression;
    memos.waitFor(source);
    new Bindings(context, element, directive, body).validate();
    if (directive.name.equals("this")) {
      boundInstance = target;
      return;
    }
    Expression key = key(directive.name);
    Expression value = script.callback(target);
    if (target instanceof Sequence && value instanceof Sequence pair) {
      Identifier get = context.variable("bind_get");
      Identifier set = context.variable("bind_set");
      body.init.add(varOf(get, pair.expressions.get(0)));
      body.init.add(varOf(set, pair.expressions.get(1)));
      props.add(getter(key, call(get)));
      props.add(setter(key, statement(call(set, VALUE))));
      return;
    }
    Statement check =
        script.ownership.binding(
            directive,
            isDynamic || element.subject == null ? callee : element.subject.expression,
            value);
    if (check != EMPTY) {
      ownershipChecks.add(check);
    }
    Statement mark = Bindings.isStore(target) ? statement(rt("mark_store_binding")) : EMPTY;
    boundProps.add(method(MemberForm.GETTER, key, List.of(), List.of(mark, returning(value))));
    boundProps.add(setter(key, statement(script.bound(target, VALUE, false))));
  }

  private void addAttachment(Embedded source) {
    memos.waitFor(source);
    Expression attachment = script.callback(source.expression);
    if (source.hasState) {
      Identifier target = id("$$node");
      boolean present = Evaluator.evaluate(source.expression).isFunction();
      Expression function = present ? attachment : binary(Operator.OR, attachment, runtime("noop"));
      attachment = arrow(target, call(function, target));
    }
    props.add(computedProperty(rt("attachment"), attachment));
  }

  private void addListeners() {
    if (listeners.isEmpty()) {
      return;
    }
    List<Node> events = new ArrayList<>();
    for (Map.Entry<String, List<Expression>> entry : listeners.entrySet()) {
      List<Expression> handlers = entry.getValue();
      events.add(
          property(entry.getKey(), handlers.size() == 1 ? handlers.get(0) : array(handlers)));
    }
    props.add(property("$$events", object(events)));
  }
}
