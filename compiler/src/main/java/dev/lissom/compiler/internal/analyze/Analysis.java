package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the generators need to know about a file, beyond what is noted on its tree. */
public final class Analysis {
  public final Unit unit;
  public final Settings settings;

  /** A {@code .svelte.js} file is a root with a module script and nothing else. */
  public final Root root;

  public final boolean isComponent;
  public final Resolution resolution;
  public final Names names;

  /** The name of the component's function. */
  public String name = "";

  public boolean runes = true;

  /** Whether a legacy component has nothing that would not work in runes mode. */
  public boolean maybeRunes;

  /** The {@code $name} subscriptions, in the order of first use. */
  public List<Binding> stores = List.of();

  /** What the instance exports, other than legacy props. */
  public final List<Export> exports = new ArrayList<>();

  /** In runes mode, the props that the rest leaves out, in the order of their declarations. */
  public final Set<String> namedProps = new LinkedHashSet<>();

  /** The {@code $:} statements, each after those that it depends on. */
  public List<ReactiveStatement> reactiveStatements = List.of();

  /** The variables that hold the inputs of each {@code bind:group}. */
  public final List<String> bindingGroups = new ArrayList<>();

  /** The last {@code <slot>} of each name, in the order in which the names first appear. */
  public final Map<String, Element> slots = new LinkedHashMap<>();

  /** Present where the instance script awaits at its top level. */
  public @Nullable InstancePlan instancePlan;

  public @Nullable ScopedStyle style;

  /** The variable that {@code $props.id()} initialises. */
  public @Nullable Identifier propsId;

  /** Whether some code may use the component's context, as effects and lifecycle calls do. */
  public boolean needsContext;

  /** Whether the component declares props, or forwards events to its parent. */
  boolean needsProps;

  /** Whether {@code $$props} is named. */
  public boolean usesProps;

  /** Whether {@code $$restProps} is named. */
  public boolean usesRestProps;

  /** Whether {@code $$slots} is named. */
  public boolean usesSlots;

  /** Whether a prop of a child component is bound. */
  public boolean usesComponentBindings;

  /** Whether {@code $inspect.trace} is called. */
  public boolean traces;

  /** A variable of the instance, and the name under which the parent sees it. */
  public record Export(Identifier local, String name) {}

  Analysis(Unit unit, Settings settings, Root root, boolean isComponent) {
    this.unit = unit;
    this.settings = settings;
    this.root = root;
    this.isComponent = isComponent;
    resolution = Resolution.of(root);
    names = resolution.names;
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

  public Namespace namespace() {
    return root.options.namespace == null ? settings.namespace() : root.options.namespace;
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
    for (Binding binding : resolution.instance.bindings()) {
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

  /** The variable that holds the store which a {@code $name} reads; absent for a global. */
  public @Nullable Binding storeOf(Binding subscription) {
    return subscription.store != null
        ? subscription.store
        : resolution.instance.find(subscription.name.substring(1));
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
