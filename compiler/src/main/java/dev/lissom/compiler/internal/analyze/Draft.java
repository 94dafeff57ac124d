package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Identifier;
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

/** What the steps have found so far. Each field is described in {@link Analysis}. */
final class Draft {
  final Unit unit;
  final Settings settings;
  final Root root;
  final boolean isComponent;
  final Resolution resolution;

  String name = "";
  boolean runes = true;
  boolean maybeRunes;
  List<Binding> stores = List.of();
  final List<Export> exports = new ArrayList<>();
  final Set<String> namedProps = new LinkedHashSet<>();
  List<ReactiveStatement> reactiveStatements = List.of();
  final List<String> bindingGroups = new ArrayList<>();
  final Map<String, Element> slots = new LinkedHashMap<>();
  @Nullable InstancePlan instancePlan;
  @Nullable ScopedStyle style;
  @Nullable Identifier propsId;
  boolean needsContext;
  boolean needsProps;
  boolean usesProps;
  boolean usesRestProps;
  boolean usesSlots;
  boolean usesComponentBindings;
  boolean traces;

  Draft(Unit unit, Settings settings, Root root, boolean isComponent) {
    this.unit = unit;
    this.settings = settings;
    this.root = root;
    this.isComponent = isComponent;
    resolution = Resolution.of(root, unit);
  }

  Namespace namespace() {
    return root.options.namespace == null ? settings.namespace() : root.options.namespace;
  }
}
