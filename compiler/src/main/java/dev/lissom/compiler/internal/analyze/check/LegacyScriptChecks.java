package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.DeprecationCode;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Property;
import java.util.List;

/** The rules for the scripts of Svelte 4, and against their idioms in runes mode. */
final class LegacyScriptChecks {
  private final Analysis analysis;
  private final Position position;

  LegacyScriptChecks(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
  }

  static void beforeWalk(Analysis analysis) {
    if (!analysis.runes) {
      return;
    }
    rejectMention(analysis, "$$props", LegacyCode.LEGACY_PROPS_INVALID);
    rejectMention(analysis, "$$restProps", LegacyCode.LEGACY_REST_PROPS_INVALID);
  }

  private static void rejectMention(Analysis analysis, String name, Code code) {
    List<Reference> uses = analysis.resolution.dollars.get(name);
    if (uses != null) {
      analysis.unit.errors().report(code.at(uses.get(0).node()));
    }
  }

  static void reportUnusedProps(Analysis analysis) {
    if (analysis.runes) {
      return;
    }
    Scope instance = analysis.resolution.instance;
    for (Binding binding : instance.bindings()) {
      if (binding.kind.isProp() && !isUsed(binding) && instance.own("$" + binding.name) == null) {
        analysis.unit.warnings().add(LegacyCode.EXPORT_LET_UNUSED, binding.node, binding.name);
      }
    }
  }

  private static boolean isUsed(Binding prop) {
    for (Reference reference : prop.references) {
      if (reference.site() != Reference.Site.EXPORT_LIST) {
        return true;
      }
    }
    return false;
  }

  /** Answers whether the statement is a reactive one. */
  boolean checkLabel(Labeled statement) {
    if (!statement.isReactive()) {
      return false;
    }
    boolean reactive = position.isTopOfInstance(0);
    if (reactive && analysis.runes) {
      throw LegacyCode.LEGACY_REACTIVE_STATEMENT_INVALID.at(statement);
    }
    if (!reactive && !analysis.runes) {
      analysis.unit.warnings().add(LegacyCode.REACTIVE_DECLARATION_INVALID_PLACEMENT, statement);
    }
    return reactive;
  }

  void checkDependency(Identifier name, Binding binding) {
    if (position.inReactiveStatement
        && binding.scope == analysis.resolution.module
        && binding.reassigned) {
      analysis
          .unit
          .warnings()
          .add(LegacyCode.REACTIVE_DECLARATION_MODULE_SCRIPT_DEPENDENCY, name, name.name);
    }
  }

  /** Svelte warns of {@code $$slots} everywhere but in a custom element. */
  void checkSlots(Identifier name) {
    if (name.name.equals("$$slots")
        && (name.binding == null || name.binding.declarationKind == DeclarationKind.SYNTHETIC)
        && !analysis.isCustomElement()) {
      analysis.unit.warnings().add(DeprecationCode.SLOTS_DEPRECATED, name);
    }
  }

  /** Spots {@code new App({ target })}. */
  void checkInstantiation(New creation) {
    if (creation.callee instanceof Identifier name
        && name.binding != null
        && isComponent(name.binding)
        && creation.arguments.size() == 1
        && creation.arguments.get(0) instanceof ObjectLiteral options
        && hasTarget(options)) {
      Warnings warnings = analysis.unit.warnings();
      if (position.parent() instanceof ExpressionStatement) {
        warnings.add(LegacyCode.LEGACY_COMPONENT_CREATION, creation);
      } else {
        warnings.advise(LegacyCode.LEGACY_COMPONENT_CREATION, creation);
      }
    }
  }

  private static boolean isComponent(Binding binding) {
    if (binding.declaration instanceof Import origin && origin.source.value.endsWith(".svelte")) {
      ImportSpecifier first = origin.specifiers.get(0);
      return first.local == binding.node && first.imported == null && !first.namespace;
    }
    return false;
  }

  private static boolean hasTarget(ObjectLiteral options) {
    for (Node entry : options.properties) {
      if (entry instanceof Property option
          && option.key instanceof Identifier key
          && key.name.equals("target")) {
        return true;
      }
    }
    return false;
  }
}
