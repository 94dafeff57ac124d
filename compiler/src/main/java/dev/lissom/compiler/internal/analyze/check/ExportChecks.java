package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportDefault;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import java.util.Map;

/** What a script may export. */
final class ExportChecks {
  private final Analysis analysis;
  private final Position position;
  private final Errors errors;

  ExportChecks(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
    errors = analysis.unit.errors();
  }

  void check(ExportDeclaration export) {
    if (!(export.declaration instanceof VariableDeclaration variables)) {
      return;
    }
    for (Identifier name : Patterns.declaredBy(variables)) {
      rejectSignal(name, export);
    }
    if (analysis.runes
        && position.section == Position.Section.INSTANCE
        && variables.keyword == VariableKeyword.LET) {
      errors.report(LegacyCode.LEGACY_EXPORT_INVALID.at(export));
    }
  }

  void check(ExportList list) {
    if (position.section == Position.Section.MODULE) {
      for (ExportSpecifier specifier : list.specifiers) {
        rejectSignal(specifier.local, specifier);
      }
    }
    for (ExportSpecifier specifier : list.specifiers) {
      if (analysis.isComponent && "default".equals(Patterns.keyName(specifier.exported))) {
        errors.report(ScriptCode.MODULE_ILLEGAL_DEFAULT_EXPORT.at(list));
      }
      // An instance's re-export is read as a variable of that name.
      if (position.section == Position.Section.INSTANCE
          && specifier.local instanceof Identifier name
          && Identifiers.isReserved(name.name)) {
        errors.report(ScriptCode.EXPORT_UNDEFINED.at(specifier, name.name));
      }
    }
  }

  void check(ExportAll export) {
    if (analysis.isComponent
        && export.exported != null
        && "default".equals(Patterns.keyName(export.exported))) {
      errors.report(ScriptCode.MODULE_ILLEGAL_DEFAULT_EXPORT.at(export));
    }
  }

  void check(ExportDefault export) {
    if (analysis.isComponent) {
      errors.report(ScriptCode.MODULE_ILLEGAL_DEFAULT_EXPORT.at(export));
    }
    rejectSignal(export.value, export);
  }

  /** An importer would get the signal itself, with no compiler to unwrap it. */
  private void rejectSignal(Node exported, Node place) {
    if (exported instanceof Identifier name
        && name.binding != null
        && position.isPastDeclarationOf(name.binding)) {
      if (name.binding.kind == BindingKind.DERIVED) {
        errors.report(ScriptCode.DERIVED_INVALID_EXPORT.at(place, name.name));
      }
      if (name.binding.kind.isState() && name.binding.reassigned) {
        errors.report(ScriptCode.STATE_INVALID_EXPORT.at(place, name.name));
      }
    }
  }

  /**
   * A component's module script may export its own names, and the snippets that move into it.
   *
   * @param snippets for the name of each snippet, whether one of that name is hoisted
   */
  static void requireDeclared(Program module, Map<String, Boolean> snippets, Errors errors) {
    for (Statement statement : module.body) {
      if (!(statement instanceof ExportList list) || list.source != null) {
        continue;
      }
      for (ExportSpecifier specifier : list.specifiers) {
        if (specifier.local instanceof Identifier name && name.binding == null) {
          Boolean hoisted = snippets.get(name.name);
          if (hoisted == null) {
            errors.report(ScriptCode.EXPORT_UNDEFINED.at(specifier, name.name));
          } else if (!hoisted) {
            errors.report(ScriptCode.SNIPPET_INVALID_EXPORT.at(specifier, name.name));
          }
        }
      }
    }
  }
}
