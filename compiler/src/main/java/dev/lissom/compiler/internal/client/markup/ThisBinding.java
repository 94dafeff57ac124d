package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.client.script.Access;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Renders {@code bind:this}. The names that a loop gives the target are passed in as values, so
 * that the old target can still be cleared once they have changed.
 */
final class ThisBinding extends Walker {
  private final ScriptRewriter script;
  private final Element element;
  private final Expression target;
  private final Map<Binding, Identifier> loopNames = new LinkedHashMap<>();

  ThisBinding(ScriptRewriter script, Element element, Expression target) {
    this.script = script;
    this.element = element;
    this.target = target;
  }

  @Override
  public void visit(Node node) {
    if (node instanceof Identifier name && name.binding != null && isFromLoop(name.binding)) {
      loopNames.putIfAbsent(name.binding, name);
    }
    visitChildren(node);
  }

  Expression of(Expression subject) {
    List<Expression> pair = target instanceof Sequence functions ? functions.expressions : null;
    visit(pair == null ? target : pair.get(0));
    List<Expression> names = new ArrayList<>(loopNames.values());
    List<Expression> values = script.all(names);

    Map<Binding, @Nullable Access> outer = new HashMap<>();
    for (Binding binding : loopNames.keySet()) {
      Access access = script.variables.of(binding);
      outer.put(binding, access);
      script.variables.set(binding, new Passed(access));
    }
    Expression get;
    Expression set;
    if (pair == null) {
      get = arrow(names, tolerant(script.expression(target)));
      boolean primitive = element.kind() == NodeKind.REGULAR_ELEMENT;
      set = arrow(with(VALUE, names), script.bound(target, VALUE, primitive));
    } else {
      get = script.callback(pair.get(0));
      set = script.callback(pair.get(1));
      if (get instanceof FunctionNode function) {
        get = withParams(function, names);
      }
      if (set instanceof FunctionNode function) {
        Expression value = function.params.isEmpty() ? id("_") : function.params.get(0);
        set = withParams(function, with(value, names));
      }
    }
    for (Binding binding : loopNames.keySet()) {
      script.variables.set(binding, outer.get(binding));
    }
    return rt("bind_this", subject, set, get, values.isEmpty() ? null : arrow(array(values)));
  }

  private boolean isFromLoop(Binding binding) {
    if (binding.kind == BindingKind.DERIVED || script.variables.isSignal(binding)) {
      return false;
    }
    // As in a loop, the content of a scope stays while its constants change.
    if (binding.declaration instanceof ConstTag tag && tag.parent() instanceof ScopeBlock) {
      return true;
    }
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      if (up instanceof EachBlock loop && loop.declares(binding)) {
        return true;
      }
    }
    return false;
  }

  /** The getter makes each step of a member optional: {@code a?.b?.c}. */
  private static Expression tolerant(Expression read) {
    return read instanceof Member ? new Chain(NOWHERE, NOWHERE, optional(read)) : read;
  }

  private static Expression optional(Expression read) {
    return read instanceof Member n
        ? new Member(n.start, n.end, optional(n.object), n.property, n.computed, true)
        : read;
  }

  private static List<Expression> with(Expression first, List<Expression> others) {
    List<Expression> all = new ArrayList<>(others);
    all.add(0, first);
    return all;
  }

  private static FunctionNode withParams(FunctionNode n, List<Expression> params) {
    return new FunctionNode(n.start, n.end, n.id, params, n.body, n.arrow, n.async, n.generator);
  }

  /** Read as a parameter, and written as before. */
  private static final class Passed extends Access {
    private final @Nullable Access outer;

    Passed(@Nullable Access outer) {
      this.outer = outer;
    }

    @Override
    public Expression read(Identifier name) {
      return name;
    }

    @Override
    public boolean isWritable() {
      return outer != null && outer.isWritable();
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      return requireNonNull(outer).write(name, value, proxy);
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      return requireNonNull(outer).mutate(name, mutation);
    }
  }
}
