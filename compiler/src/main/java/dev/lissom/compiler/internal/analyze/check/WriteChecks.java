package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Directive;

/** What may be assigned, updated or bound. */
final class WriteChecks {
  private final Analysis analysis;
  private final Position position;
  private final LegacyMode legacyMode;

  WriteChecks(Analysis analysis, Position position, LegacyMode legacyMode) {
    this.analysis = analysis;
    this.position = position;
    this.legacyMode = legacyMode;
  }

  /** The write is an assignment, an update or a {@code bind:} directive. */
  void check(Span write, Expression target) {
    if (!analysis.root.readOnly.isEmpty()) {
      rejectReadOnly(write, target);
    }
    rejectConstants(write, target);
    if (!(target instanceof Identifier name) || name.binding == null) {
      return;
    }
    if (name.binding.node == analysis.propsId && position.isPastDeclarationOf(name.binding)) {
      throw ScriptCode.CONSTANT_ASSIGNMENT.at(write, name.name, "the ID of the component");
    }
    if (name.binding.kind == BindingKind.EACH_ITEM) {
      if (analysis.runes) {
        throw ScriptCode.EACH_ITEM_INVALID_ASSIGNMENT.at(write, name.name);
      }
      legacyMode.noteItemWrite(write);
    }
    if (name.binding.kind == BindingKind.SNIPPET_PARAMETER) {
      throw ScriptCode.SNIPPET_PARAMETER_ASSIGNMENT.at(write, name.name);
    }
  }

  private void rejectReadOnly(Span write, Expression target) {
    for (Binding binding : Patterns.bindings(target)) {
      Code error = analysis.root.readOnly.get(binding.node);
      if (error != null) {
        throw error.at(write, binding.name);
      }
    }
  }

  /** Like Svelte, this leaves a target under a default or a rest for the runtime to reject. */
  private static void rejectConstants(Span write, Node target) {
    if (target instanceof ArrayPattern array) {
      for (Node element : array.elements) {
        rejectConstants(write, element);
      }
    } else if (target instanceof ObjectPattern object) {
      for (Node entry : object.properties) {
        rejectConstants(write, entry instanceof Property property ? property.value : entry);
      }
    } else if (target instanceof Identifier name && name.binding != null && isFixed(name.binding)) {
      boolean imported = name.binding.declarationKind == DeclarationKind.IMPORT;
      throw (write instanceof Directive
              ? ScriptCode.CONSTANT_BINDING
              : ScriptCode.CONSTANT_ASSIGNMENT)
          .at(write, name.name, imported ? "an import" : "a constant");
    }
  }

  private static boolean isFixed(Binding binding) {
    return binding.declarationKind == DeclarationKind.IMPORT
        || (binding.declarationKind == DeclarationKind.CONST
            && binding.kind != BindingKind.EACH_ITEM
            && binding.kind != BindingKind.SNIPPET_PARAMETER);
  }
}
