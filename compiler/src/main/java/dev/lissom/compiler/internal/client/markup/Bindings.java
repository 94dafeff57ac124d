package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.conditional;
import static dev.lissom.compiler.internal.js.tree.Js.function;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Proxies;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders one {@code bind:} directive. */
final class Bindings {

  private final Context context;
  private final ScriptRewriter script;
  private final Element element;
  private final Directive directive;
  private final Expression target;
  private final Body body;

  Bindings(Context context, Element element, Directive directive, Body body) {
    this.context = context;
    script = context.script;
    this.element = element;
    this.directive = directive;
    target = directive.requiredValue().expression;
    this.body = body;
  }

  /** Binds a property of a DOM node. */
  void bind(Expression node) {
    // Svelte validates `bind:this` only inside a block.
    if (!directive.name.equals("this") || isInBlock()) {
      validate();
    }
    Embedded source = directive.requiredValue();
    if (directive.name.equals("this")) {
      Expression bind = new ThisBinding(context.script, element, target).of(node);
      body.init.add(Subject.afterBlockers(statement(bind), source));
    } else if (Directives.runsAsEffect(element)) {
      Expression effect = rt("effect", thunk(bindProperty(node)));
      body.init.add(Subject.afterBlockers(statement(effect), source));
    } else {
      body.after.add(Subject.afterBlockers(statement(bindProperty(node)), source));
    }
  }

  /** In development, warns where a member is bound whose changes nothing would see. */
  void validate() {
    if (!(target instanceof Member member)
        || !context.runes
        || !context.analysis.checks("binding_property_non_reactive", directive)
        || isStore(Patterns.base(member))) {
      return;
    }
    Expression object =
        script.expression(member) instanceof Member read
            ? read.object
            : script.expression(member.object);
    Expression key =
        member.computed
            ? script.expression(member.property)
            : string(requireNonNull(Patterns.keyName(member.property)).replace("#", ""));
    body.set(
        false,
        rt(
            "validate_binding",
            string(context.places.text(directive)),
            Blocker.toArray(directive.requiredValue().blockers()),
            thunk(loopsOverStore() ? sequence(rt("mark_store_binding"), object) : object),
            thunk(key),
            context.places.line(directive),
            context.places.column(directive)));
  }

  private boolean isInBlock() {
    for (TemplateNode up = element.parent(); up != null && context.dev; up = up.parent()) {
      if (!(up instanceof Element || up instanceof SnippetBlock)) {
        return true;
      }
    }
    return false;
  }

  private boolean loopsOverStore() {
    TemplateNode up = element.parent();
    while (up != null && !(up instanceof EachBlock)) {
      up = up.parent();
    }
    return up != null && LegacyLoops.storeOf((EachBlock) up) != null;
  }

  static boolean isStore(Expression expression) {
    return expression instanceof Identifier name
        && name.binding != null
        && name.binding.kind == BindingKind.STORE;
  }

  private Expression bindProperty(Expression node) {
    if (target instanceof Sequence) {
      List<Expression> pair = ((Sequence) script.callback(target)).expressions;
      return bindProperty(node, pair.get(0), pair.get(1));
    }
    Expression read = script.expression(target);
    Expression write =
        script.bound(target, incoming(node), element.kind() == NodeKind.REGULAR_ELEMENT);
    if (context.dev) {
      return bindProperty(
          node,
          function(id("get", directive), List.of(), List.of(returning(read))),
          function(id("set", directive), List.of(VALUE), List.of(statement(write))));
    }
    // The accessor of a prop is its own getter and setter.
    boolean isAccessor =
        write instanceof Call call
            && call.callee instanceof Identifier
            && call.arguments.size() == 1
            && target instanceof Identifier;
    return bindProperty(node, thunk(read), isAccessor ? null : arrow(VALUE, write));
  }

  /**
   * What the setter stores. A list of the chosen values gets a proxy where state would give one.
   */
  private Expression incoming(Expression node) {
    boolean isGroup = directive.name.equals("group");
    if (!(isGroup || (directive.name.equals("value") && element.name.equals("select")))
        || !context.runes
        || !(target instanceof Identifier name
            && name.binding != null
            && Proxies.areKeptBy(name.binding))) {
      return VALUE;
    }
    Expression isList =
        isGroup
            ? binary(Operator.STRICT_EQUAL, member(node, "type"), string("checkbox"))
            : member(node, "multiple");
    return conditional(isList, rt("proxy_selection", target, VALUE), VALUE);
  }

  private Expression bindProperty(Expression node, Expression get, @Nullable Expression setter) {
    String name = directive.name;
    Expression key = string(name);
    Expression set = setter == null ? get : setter;
    return switch (name) {
      case "value" ->
          rt(element.name.equals("select") ? "bind_select_value" : "bind_value", node, get, setter);
      case "checked", "files", "paused", "volume", "muted" -> rt("bind_" + name, node, get, setter);
      case "currentTime" -> rt("bind_current_time", node, get, setter);
      case "playbackRate" -> rt("bind_playback_rate", node, get, setter);
      case "buffered", "played", "seekable", "seeking", "ended" -> rt("bind_" + name, node, set);
      case "focused" ->
          switch (element.kind()) {
            case SVELTE_WINDOW -> rt("bind_window_focused", set);
            case SVELTE_DOCUMENT -> rt("bind_document_focused", set);
            case SVELTE_BODY -> rt("bind_body_focused", set);
            default -> rt("bind_focused", node, set);
          };
      case "readyState" -> rt("bind_ready_state", node, set);
      case "online" -> rt("bind_online", set);
      case "activeElement" -> rt("bind_active_element", set);
      case "scrollX", "scrollY" ->
          rt("bind_window_scroll", string(name.equals("scrollX") ? "x" : "y"), get, setter);
      case "innerWidth", "innerHeight", "outerWidth", "outerHeight" ->
          rt("bind_window_size", key, set);
      case "contentRect", "contentBoxSize", "borderBoxSize", "devicePixelContentBoxSize" ->
          rt("bind_resize_observer", node, key, set);
      case "clientWidth", "clientHeight", "offsetWidth", "offsetHeight" ->
          rt("bind_element_size", node, key, set);
      case "textContent", "innerHTML", "innerText" ->
          rt("bind_content_editable", key, node, get, setter);
      case "group" -> bindGroup(node, get, set);
      case "open", "indeterminate" -> rt("bind_property", key, changeEvent(), node, set, get);
      default -> rt("bind_property", key, changeEvent(), node, set);
    };
  }

  private Expression changeEvent() {
    return string(
        switch (directive.name) {
          case "open" -> "toggle";
          case "indeterminate" -> "change";
          case "duration" -> "durationchange";
          case "naturalWidth", "naturalHeight" -> "load";
          case "videoWidth", "videoHeight", "devicePixelRatio" -> "resize";
          case "fullscreenElement" -> "fullscreenchange";
          case "pointerLockElement" -> "pointerlockchange";
          case "visibilityState" -> "visibilitychange";
          default -> throw new IllegalStateException("bind:" + directive.name);
        });
  }

  private Expression bindGroup(Expression node, Expression get, Expression set) {
    Directive.Group group = requireNonNull(directive.group);
    List<Expression> indexes = new ArrayList<>();
    for (EachBlock block : group.loops()) {
      indexes.add(context.indexOf(block));
    }
    Expression getter = get;
    Attribute value = element.attribute("value");
    if (value != null && value.isComputed() && !value.traits().hasAwait) {
      // The getter reads a computed `value` too, and drops it.
      Expression own = context.values.attribute(value, body.memos, Values.Memoize.NEVER).value();
      getter = arrow(block(statement(own), returning(script.expression(target))));
    }
    return rt("bind_group", id(group.name()), array(indexes), node, getter, set);
  }
}
