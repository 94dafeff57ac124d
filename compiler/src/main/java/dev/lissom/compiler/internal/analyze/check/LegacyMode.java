package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.DeprecationCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the first thing that keeps a component from runes mode, and warns of that alone. */
final class LegacyMode {
  private final Analysis analysis;
  private final Position position;

  /** The variables that are state only because they are reassigned, and that the markup shows. */
  private final Set<Binding> shown = new HashSet<>();

  private @Nullable Cause syntax;
  private @Nullable Cause itemWrite;

  private record Cause(Span place, String what, String fix) {}

  LegacyMode(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
  }

  void noteName(Identifier name) {
    Binding binding = name.binding;
    if (binding == null || binding.declarationKind == DeclarationKind.SYNTHETIC) {
      if (name.name.equals("$$props") || name.name.equals("$$restProps")) {
        noteSyntax(name, "`" + name.name + "`", "take the props from `$props()`");
      }
    }
    if (binding != null
        && position.section == Position.Section.MARKUP
        && position.function == null) {
      Binding variable = binding.kind == BindingKind.STORE ? binding.holder() : binding;
      if (variable != null && isImplicitState(variable) && isShown(name)) {
        shown.add(variable);
      }
    }
  }

  void noteItemWrite(Span write) {
    if (itemWrite == null) {
      itemWrite =
          new Cause(write, "writing to a loop's item", "write to the collection, as in `items[i]`");
    }
  }

  void report() {
    Cause cause = analysis.runes ? null : cause();
    if (cause != null) {
      analysis
          .unit
          .warnings()
          .add(DeprecationCode.LEGACY_MODE_DEPRECATED, cause.place, cause.what, cause.fix);
    }
  }

  private @Nullable Cause cause() {
    InlineOptions options = analysis.root.options;
    Attribute option = options.element == null ? null : options.element.attribute("runes");
    if (option != null) {
      return new Cause(option, "`runes={false}`", "remove that option");
    }
    if (analysis.settings.runes() != null) {
      Span nowhere = new Span(Span.NOWHERE, Span.NOWHERE);
      return new Cause(nowhere, "the compile option `runes: false`", "remove that option");
    }
    if (analysis.root.instance != null) {
      for (Statement statement : analysis.root.instance.program.body) {
        if (statement instanceof Labeled labeled && labeled.isReactive()) {
          noteSyntax(
              statement, "`$:`", "use `$derived` for a value, and `$effect` for a side effect");
        } else if (exportsVariable(statement)) {
          noteSyntax(statement, "an exported variable", "take the props from `$props()`");
        }
      }
    }
    if (syntax != null) {
      return syntax;
    }
    return itemWrite != null ? itemWrite : firstShown();
  }

  private void noteSyntax(Span place, String what, String fix) {
    if (syntax == null || place.start < syntax.place.start) {
      syntax = new Cause(place, what, fix);
    }
  }

  private static boolean exportsVariable(Statement statement) {
    if (statement instanceof ExportList list) {
      for (ExportSpecifier specifier : list.specifiers) {
        if (specifier.local instanceof Identifier local
            && local.binding != null
            && local.binding.kind == BindingKind.BINDABLE_PROP) {
          return true;
        }
      }
    }
    return statement instanceof ExportDeclaration export
        && export.declaration instanceof VariableDeclaration variables
        && variables.keyword != VariableKeyword.CONST;
  }

  private @Nullable Cause firstShown() {
    Identifier first = null;
    for (Binding variable : shown) {
      if (first == null || variable.node.start < first.start) {
        first = variable.node;
      }
    }
    return first == null
        ? null
        : new Cause(first, "reassigning `" + first.name + "`", "declare it with `$state(…)`");
  }

  private boolean isImplicitState(Binding variable) {
    return variable.kind == BindingKind.STATE
        && variable.reassigned
        && (variable.scope == analysis.resolution.instance
            || variable.scope == analysis.resolution.module);
  }

  /** Whether this use of a reassigned variable makes Svelte warn of legacy mode. */
  private boolean isShown(Identifier name) {
    if (position.parent() instanceof Assignment assignment
        && assignment.operator == Operator.ASSIGN
        && assignment.target == name) {
      return false;
    }
    if (position.host instanceof Directive directive) {
      return switch (directive.kind()) {
        case ON, LET -> false;
        case BIND -> !directive.name.equals("this");
        default -> true;
      };
    }
    return !position.inHandler && !(position.host instanceof DeclarationTag);
  }
}
