package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.Compound;
import dev.lissom.compiler.internal.css.Selector;
import dev.lissom.compiler.internal.css.SimpleSelector;
import dev.lissom.compiler.internal.css.SimpleSelector.Form;
import dev.lissom.compiler.internal.css.StyleRule;
import java.util.List;

/** Decides which compounds of a rule are global, and so need no match in the markup. */
final class Globals {
  private Globals() {}

  static void classify(StyleRule rule) {
    for (Selector selector : rule.selectors) {
      boolean afterBareGlobal = false;
      for (Compound compound : selector.compounds) {
        compound.impliedGlobal = afterBareGlobal;
        afterBareGlobal |= compound.first().isBareGlobal();
      }
      rule.globalBlock |= afterBareGlobal;
      classify(selector);
    }
  }

  private static void classify(Selector selector) {
    for (Compound compound : selector.compounds) {
      for (SimpleSelector part : compound.parts) {
        for (Selector argument : part.arguments) {
          classify(argument);
        }
      }
      compound.global = isDeclaredGlobal(compound);
      compound.impliedGlobal |= isOutsideAnyComponent(compound);
      if (!compound.isLocal()) {
        keepArguments(compound);
      }
    }
    selector.used = selector.isGlobal();
  }

  /** Keeps every selector in the arguments of a compound, however deep. */
  private static void keepArguments(Compound compound) {
    for (SimpleSelector part : compound.parts) {
      keep(part.arguments);
    }
  }

  static void keep(List<Selector> selectors) {
    for (Selector selector : selectors) {
      selector.used = true;
      for (Compound compound : selector.compounds) {
        keepArguments(compound);
      }
    }
  }

  /** Whether the element itself is global, though arguments such as those of :has may not be. */
  static boolean hasGlobalSubject(Compound compound) {
    SimpleSelector first = compound.first();
    return first.isBareGlobal() || (first.isGlobal() && compound.hasOnlyPseudos());
  }

  private static boolean isDeclaredGlobal(Compound compound) {
    if (!hasGlobalSubject(compound)) {
      return false;
    }
    if (!compound.first().isBareGlobal()) {
      for (SimpleSelector part : compound.parts) {
        if (needsScoping(part)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a pseudo-class has local arguments. Those of a simple :not stay unscoped. */
  static boolean needsScoping(SimpleSelector part) {
    if (!part.hasScopedArguments()) {
      return false;
    }
    boolean anyLocal = false;
    boolean anyComplex = false;
    for (Selector argument : part.arguments) {
      anyComplex |= argument.compounds.size() > 1;
      for (Compound compound : argument.compounds) {
        anyLocal |= !compound.global;
      }
    }
    return anyLocal && (anyComplex || !part.isPseudoClass("not"));
  }

  private static boolean isOutsideAnyComponent(Compound compound) {
    SimpleSelector first = compound.first();
    if (first.isPseudoClass("host") || isViewTransition(first)) {
      if (compound.hasOnlyPseudos()) {
        return true;
      }
    }
    return compound.hasPseudoClass("root") && !compound.hasPseudoClass("has");
  }

  private static boolean isViewTransition(SimpleSelector part) {
    return part.form == Form.PSEUDO_ELEMENT
        && switch (part.name) {
          case "view-transition",
              "view-transition-group",
              "view-transition-image-pair",
              "view-transition-new",
              "view-transition-old" ->
              true;
          default -> false;
        };
  }
}
