package dev.lissom.compiler.internal.analyze.names;

import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells store subscriptions from runes, which are both names that start with a dollar. */
public final class Stores {
  private final Unit unit;
  private final Resolution resolution;

  public Stores(Unit unit, Resolution resolution) {
    this.unit = unit;
    this.resolution = resolution;
  }

  /**
   * Declares each subscription of a component, in the order of first use.
   *
   * @param runesOff whether the options rule out runes
   */
  public List<Binding> declare(Root root, boolean runesOff) {
    List<String> subscriptions = new ArrayList<>();
    for (Map.Entry<String, List<Reference>> entry : resolution.dollars.entrySet()) {
      String name = entry.getKey();
      if (isComponentVariable(name)) {
        continue;
      }
      if (rejectReserved(name, entry.getValue())) {
        continue;
      }
      Binding store = resolution.instance.find(name.substring(1));
      if (runesOff || Rune.named(name) == null || (store != null && hidesRune(store))) {
        if (startsLikeANumber(name)) {
          unit.errors()
              .report(NameCode.GLOBAL_REFERENCE_INVALID.at(entry.getValue().get(0).node(), name));
        }
        List<Reference> uses = runesOff ? entry.getValue() : withoutModuleRunes(entry.getValue());
        if (!uses.isEmpty()) {
          check(root, name, store, uses, runesOff);
          subscriptions.add(name);
        }
      }
    }
    List<Binding> bindings = new ArrayList<>(subscriptions.size());
    for (String name : subscriptions) {
      bindings.add(resolution.declareSynthetic(name, BindingKind.STORE));
    }
    return bindings;
  }

  /** A module has runes, but no subscriptions. */
  public void rejectAll() {
    for (Map.Entry<String, List<Reference>> entry : resolution.dollars.entrySet()) {
      String name = entry.getKey();
      if (isComponentVariable(name)) {
        continue;
      }
      rejectReserved(name, entry.getValue());
      if (Rune.named(name) == null && resolution.module.own(name.substring(1)) != null) {
        unit.errors()
            .report(NameCode.STORE_INVALID_SUBSCRIPTION_MODULE.at(entry.getValue().get(0).node()));
      }
    }
  }

  /** The module script cannot subscribe, so no variable hides a rune from it. */
  private List<Reference> withoutModuleRunes(List<Reference> uses) {
    List<Reference> others = new ArrayList<>(uses.size());
    for (Reference use : uses) {
      if (use.scope().isWithin(resolution.instance)
          || !resolution.runeCallees.contains(use.node())) {
        others.add(use);
      }
    }
    return others;
  }

  /** The store of {@code $1a} would be {@code 1a}. Svelte reads {@code $1} from the number 1. */
  private static boolean startsLikeANumber(String name) {
    int end = 1;
    while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
      end++;
    }
    return end > 1 && (end < name.length() || (end > 2 && name.charAt(1) == '0'));
  }

  private static boolean isComponentVariable(String name) {
    return name.equals("$$props") || name.equals("$$restProps") || name.equals("$$slots");
  }

  private boolean rejectReserved(String name, List<Reference> uses) {
    boolean reserved = name.length() == 1 || name.charAt(1) == '$';
    if (reserved) {
      unit.errors().report(NameCode.GLOBAL_REFERENCE_INVALID.at(uses.get(0).node(), name));
    }
    return reserved;
  }

  /** Whether a variable that is named like a rune turns that rune into a subscription. */
  public static boolean hidesRune(Binding variable) {
    if (variable.name.equals("derived")
        && variable.declaration instanceof Import origin
        && origin.source.value.equals("svelte/store")) {
      return false;
    }
    Rune rune = Rune.of(variable.initial);
    return rune == null || (rune == Rune.PROPS && !variable.name.equals("props"));
  }

  private void check(
      Root root, String name, @Nullable Binding store, List<Reference> uses, boolean runesOff) {
    String storeName = name.substring(1);
    boolean scoped = false;
    for (Reference use : uses) {
      if (root.module != null
          && root.module.contains(use.node())
          && !resolution.runeCallees.contains(use.node())) {
        unit.errors().report(NameCode.STORE_INVALID_SUBSCRIPTION.at(use.node()));
      }
      Binding seen = use.scope().find(storeName);
      if (seen != null && seen.scope != resolution.module && seen.scope != resolution.instance) {
        unit.errors().report(NameCode.STORE_INVALID_SCOPED_SUBSCRIPTION.at(use.node()));
        scoped = true;
      }
    }
    if (!runesOff && !scoped && store == null && name.charAt(1) >= 'a' && name.charAt(1) <= 'z') {
      unit.errors().report(NameCode.GLOBAL_REFERENCE_INVALID.at(uses.get(0).node(), name));
    }
    for (Reference use : uses) {
      Call call = resolution.dollarCalls.get(use.node());
      if (call != null && !runesOff && Rune.named(name) != null) {
        unit.warnings().add(NameCode.STORE_RUNE_CONFLICT, use.node(), storeName);
      }
    }
  }
}
