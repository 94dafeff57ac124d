package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the checks and the generators need to know about a file, beyond what is noted on its
 * tree. It never changes.
 */
public final class Analysis {
  public final Unit unit;
  public final Settings settings;

  /** A {@code .svelte.js} file is a root with a module script and nothing else. */
  public final Root root;

  public final boolean isComponent;
  public final Resolution resolution;
  public final Source source;

  /** Also holds the imports of the instance script. */
  public final Scope moduleScope;

  public final Scope instanceScope;
  public final Namespace namespace;

  /** The name of the component's function. */
  public final String name;

  public final boolean runes;

  /** Whether a legacy component has nothing that would not work in runes mode. */
  public final boolean maybeRunes;

  /** The {@code $name} subscriptions, in the order of first use. */
  public final List<Binding> stores;

  /** What the instance exports, other than legacy props. */
  public final List<Export> exports;

  /** In runes mode, the props that the rest leaves out, in the order of their declarations. */
  public final Set<String> namedProps;

  /** The {@code $:} statements, each after those that it depends on once they are checked. */
  public final List<ReactiveStatement> reactiveStatements;

  /** The variables that hold the inputs of each {@code bind:group}. */
  public final List<String> bindingGroups;

  /** The last {@code <slot>} of each name, in the order in which the names first appear. */
  public final Map<String, Element> slots;

  /** Present where the instance script awaits at its top level. */
  public final @Nullable InstancePlan instancePlan;

  /** Absent while the checks run. */
  public final @Nullable ScopedStyle style;

  /** The variable that {@code $props.id()} initialises. */
  public final @Nullable Identifier propsId;

  /** Whether some code may use the component's context, as effects and lifecycle calls do. */
  public final boolean needsContext;

  /** Whether the component declares props, or forwards events to its parent. */
  private final boolean needsProps;

  /** Whether {@code $$props} is named. */
  public final boolean usesProps;

  /** Whether {@code $$restProps} is named. */
  public final boolean usesRestProps;

  /** Whether {@code $$slots} is named. */
  public final boolean usesSlots;

  /** Whether a prop of a child component is bound. */
  public final boolean usesComponentBindings;

  /** Whether {@code $inspect.trace} is called. */
  public final boolean traces;

  Analysis(Draft draft) {
    unit = draft.unit;
    settings = draft.settings;
    root = draft.root;
    isComponent = draft.isComponent;
    resolution = draft.resolution;
    source = unit.source();
    moduleScope = resolution.module;
    instanceScope = resolution.instance;
    namespace = draft.namespace();
    name = draft.name;
    runes = draft.runes;
    maybeRunes = draft.maybeRunes;
    stores = List.copyOf(draft.stores);
    exports = List.copyOf(draft.exports);
    namedProps = Collections.unmodifiableSet(draft.namedProps);
    reactiveStatements = List.copyOf(draft.reactiveStatements);
    bindingGroups = List.copyOf(draft.bindingGroups);
    slots = Collections.unmodifiableMap(draft.slots);
    instancePlan = draft.instancePlan;
    style = draft.style;
    propsId = draft.propsId;
    needsContext = draft.needsContext;
    needsProps = draft.needsProps;
    usesProps = draft.usesProps;
    usesRestProps = draft.usesRestProps;
    usesSlots = draft.usesSlots;
    usesComponentBindings = draft.usesComponentBindings;
    traces = draft.traces;
  }

  /** A source of names that nothing in the file has, for one run of a generator. */
  public Names newNames() {
    return resolution.names.continued();
  }

  public boolean isCustomElement() {
    return settings.customElement() || root.options.customElement != null;
  }

  public boolean immutable() {
    return runes || orElse(root.options.immutable, settings.immutable());
  }

  /** Whether the props are properties of the instance too. */
  public boolean accessors() {
    return isCustomElement()
        || settings.componentApi4()
        || (!runes && orElse(root.options.accessors, settings.accessors()));
  }

  public boolean preserveWhitespace() {
    return orElse(root.options.preserveWhitespace, settings.preserveWhitespace());
  }

  /** Whether the style is part of the JavaScript. */
  public boolean injectsCss() {
    return settings.injectCss() || root.options.injectCss || isCustomElement();
  }

  /** The class that the style adds to the element, if any. */
  public @Nullable String scopeClass(Element element) {
    return element.scoped && style != null && !style.hash().isEmpty() ? style.hash() : null;
  }

  /** Whether any generated code needs the object of the props. */
  public boolean readsProps() {
    return needsProps || usesProps || usesRestProps || usesSlots || !slots.isEmpty();
  }

  /** The named props, in the order of their declarations. */
  public List<Binding> props() {
    List<Binding> props = new ArrayList<>();
    for (Binding binding : instanceScope.bindings()) {
      if (binding.kind.isProp()) {
        props.add(binding);
      }
    }
    return props;
  }

  /** The names of the exports and the props, which {@code $$restProps} leaves out. */
  public List<String> publicNames() {
    List<String> publicNames = new ArrayList<>();
    for (Export export : exports) {
      publicNames.add(export.name());
    }
    for (Binding prop : props()) {
      publicNames.add(prop.propName());
    }
    return publicNames;
  }

  /** Whether a check of the runtime is made here: in development, unless it is ignored. */
  public boolean checks(String code, Span place) {
    return settings.dev() && !unit.warnings().isIgnored(code, place.start);
  }

  /** Whether, in development, {@code svelte-ignore} turns off a check of the runtime here. */
  public boolean ignores(String code, Span place) {
    return settings.dev() && unit.warnings().isIgnored(code, place.start);
  }

  private static boolean orElse(@Nullable Boolean inline, boolean setting) {
    return inline == null ? setting : inline;
  }
}
