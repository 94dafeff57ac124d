package dev.lissom.compiler.internal.client.script;

import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows the {@link Access} of each variable. */
public final class Variables {
  private final Analysis analysis;
  private final Names names;
  private final Map<Binding, Access> special = new HashMap<>();
  private final Map<Scope, Identifier> blockStores = new HashMap<>(0);
  private final Access state = new State();
  private final Access prop = new Prop();
  private final Access store = new Store();

  /** A prop with no default that is never written is read straight from the parent. */
  private static final Access PASSED_PROP =
      new Access() {
        @Override
        public Expression read(Identifier name) {
          String key = requireNonNull(name.binding).propName();
          return member(PROPS, Identifiers.isName(key) ? id(key, name) : string(key));
        }
      };

  Variables(Analysis analysis, Names names) {
    this.analysis = analysis;
    this.names = names;
  }

  /** Sets, or with null removes, an access that the kind of the binding does not imply. */
  public void set(Binding binding, @Nullable Access access) {
    if (access == null) {
      special.remove(binding);
    } else {
      special.put(binding, access);
    }
  }

  /** Absent for a plain variable. */
  public @Nullable Access of(@Nullable Binding binding) {
    if (binding == null) {
      return null;
    }
    Access access = special.isEmpty() ? null : special.get(binding);
    if (access != null) {
      return access;
    }
    return switch (binding.kind) {
      case STATE, RAW_STATE -> isSignal(binding) ? state : null;
      case DERIVED, LEGACY_REACTIVE -> state;
      case PROP, BINDABLE_PROP -> hasAccessor(binding) ? prop : PASSED_PROP;
      case STORE -> store;
      case TEMPLATE -> binding.declaration instanceof EachBlock ? null : Access.SIGNAL;
      case SNIPPET_PARAMETER -> Access.GETTER;
      case NORMAL -> binding.declaration instanceof SnippetBlock snippet ? ofHidden(snippet) : null;
      case REST_PROP, EACH_ITEM, STATIC -> null;
    };
  }

  /**
   * A snippet that is passed to a component does not hide a reactive name from the outside, so that
   * it can wrap the prop of the same name.
   */
  private @Nullable Access ofHidden(SnippetBlock snippet) {
    Scope outer = requireNonNull(snippet.name.binding).scope.parent;
    if (outer == null || !(snippet.parent() instanceof Element parent && parent.isComponent())) {
      return null;
    }
    Binding hidden = outer.find(snippet.name.name);
    Access access = of(hidden);
    return access == null
        ? null
        : new Access() {
          @Override
          public Expression read(Identifier name) {
            Identifier outerName = id(name.name, name);
            outerName.binding = hidden;
            return access.read(outerName);
          }
        };
  }

  public Expression read(Identifier name) {
    Access access = of(name.binding);
    return access == null ? name : access.read(name);
  }

  /** A read that the user did not write. */
  public Expression read(Binding binding) {
    Identifier name = id(binding.name);
    name.binding = binding;
    return read(name);
  }

  /** The store that a {@code $name} subscribes to. */
  public Expression readStore(Binding subscription) {
    Binding holder = subscription.holder();
    return holder == null ? id(subscription.name.substring(1)) : read(holder);
  }

  /** The object that keeps a subscription: the component's, or that of the block with the store. */
  public Identifier storesOf(Binding subscription) {
    return subscription.store == null
        ? id("$$stores")
        : blockStores.computeIfAbsent(subscription.store.scope, unused -> names.id("stores"));
  }

  /** Declares the function that reads a store. */
  public Statement declareSubscription(Binding subscription) {
    Expression held = readStore(subscription);
    Expression value = rt("store_get", held, string(subscription.name), storesOf(subscription));
    if (analysis.settings.dev()) {
      value = sequence(rt("validate_store", held, string(subscription.name.substring(1))), value);
    }
    return constOf(id(subscription.name), arrow(value));
  }

  /** Whether state is held in a signal, and not in a plain variable. */
  public boolean isSignal(Binding binding) {
    return binding.kind.isState()
        && (!analysis.immutable() || binding.reassigned || analysis.accessors());
  }

  /** Whether the prop is a function made by {@code $.prop}. */
  boolean hasAccessor(Binding binding) {
    return !analysis.runes
        || analysis.accessors()
        || binding.isUpdated()
        || binding.initial != null;
  }

  private final class State extends Access {
    @Override
    public Expression read(Identifier name) {
      boolean isVar = requireNonNull(name.binding).declarationKind == DeclarationKind.VAR;
      return rt(isVar ? "safe_get" : "get", name);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      Expression set = rt("set", name, value, proxy ? TRUE : null);
      Binding subscription =
          analysis.stores.isEmpty() ? null : analysis.instanceScope.own("$" + name.name);
      return subscription != null
              && subscription.kind == BindingKind.STORE
              && subscription.holder() == name.binding
              && requireNonNull(name.binding).scope == subscription.scope
          ? rt("store_unsub", set, string(subscription.name), id("$$stores"))
          : set;
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      return analysis.runes ? mutation : rt("mutate", name, mutation);
    }

    @Override
    public Expression update(Identifier name, Update update) {
      return step(update, "", name);
    }
  }

  private static final class Prop extends Access {
    @Override
    public Expression read(Identifier name) {
      return call(name);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      return call(name, value);
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      // The second argument is the `mutation` of the accessor that `$.prop` returns.
      boolean bindable = requireNonNull(name.binding).kind == BindingKind.BINDABLE_PROP;
      return bindable ? call(name, mutation, TRUE) : mutation;
    }

    @Override
    public Expression update(Identifier name, Update update) {
      return step(update, "_prop", name);
    }
  }

  private final class Store extends Access {
    @Override
    public Expression read(Identifier name) {
      return call(name);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public Expression write(Identifier name, Expression value, boolean proxy) {
      return rt("store_set", holder(name), value);
    }

    @Override
    public Expression mutate(Identifier name, Expression mutation) {
      Expression value = rt("untrack", name);
      return rt("store_mutate", holder(name), withBase(mutation, value), value);
    }

    @Override
    public Expression update(Identifier name, Update update) {
      return step(update, "_store", holder(name), call(name));
    }

    private Expression holder(Identifier name) {
      return readStore(requireNonNull(name.binding));
    }

    private static Expression withBase(Expression node, Expression base) {
      if (node instanceof Assignment n) {
        return new Assignment(n.start, n.end, n.operator, withBase(n.target, base), n.value);
      }
      if (node instanceof Update n) {
        return new Update(n.start, n.end, n.operator, n.prefix, withBase(n.argument, base));
      }
      return node instanceof Member n
          ? new Member(n.start, n.end, withBase(n.object, base), n.property, n.computed, false)
          : base;
    }
  }
}
