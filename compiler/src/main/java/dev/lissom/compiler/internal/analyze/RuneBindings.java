package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;

/** Finds what each name holds in runes mode, and what the instance exports. */
final class RuneBindings {
  private RuneBindings() {}

  static void classify(Draft draft) {
    for (Declarator declarator : draft.resolution.runeCandidates) {
      Rune rune = Rune.of(declarator.init);
      if (rune == null) {
        continue;
      }
      switch (rune) {
        case STATE, STATE_DEEP -> mark(declarator, BindingKind.STATE);
        case STATE_RAW -> mark(declarator, BindingKind.RAW_STATE);
        case DERIVED, DERIVED_BY, DERIVED_DEEP -> mark(declarator, BindingKind.DERIVED);
        case PROPS -> {
          draft.needsProps = true;
          markProps(draft, declarator.target);
        }
        case PROPS_ID -> {
          if (declarator.target instanceof Identifier name) {
            draft.propsId = name;
          }
        }
        default -> {}
      }
    }
    if (draft.root.instance != null) {
      for (Statement statement : draft.root.instance.program.body) {
        collectExports(draft, statement);
      }
    }
  }

  private static void mark(Declarator declarator, BindingKind kind) {
    for (Binding binding : Patterns.bindings(declarator.target)) {
      binding.kind = kind;
    }
  }

  private static void markProps(Draft draft, Expression target) {
    for (Binding binding : Patterns.bindings(target)) {
      binding.kind = BindingKind.REST_PROP;
      binding.initial = null;
    }
    if (target instanceof ObjectPattern pattern) {
      for (Node entry : pattern.properties) {
        if (entry instanceof Property property) {
          markProp(property);
          String name = Patterns.keyName(property.key);
          if (name != null) {
            draft.namedProps.add(name);
          }
        }
      }
    }
  }

  private static void markProp(Property property) {
    Expression fallback = property.value instanceof DefaultPattern p ? p.fallback : null;
    for (Binding binding : Patterns.bindings(property.value)) {
      binding.kind = BindingKind.PROP;
      binding.propAlias = Patterns.keyName(property.key);
      binding.initial = fallback;
      if (fallback instanceof Call call && Rune.of(call) == Rune.BINDABLE) {
        binding.kind = BindingKind.BINDABLE_PROP;
        binding.initial = call.arguments.isEmpty() ? null : call.arguments.get(0);
      }
    }
  }

  private static void collectExports(Draft draft, Statement statement) {
    if (statement instanceof ExportDeclaration export) {
      if (export.declaration instanceof VariableDeclaration variables
          && variables.keyword != VariableKeyword.CONST) {
        return;
      }
      for (Identifier name : Patterns.declaredBy(export.declaration)) {
        draft.exports.add(new Export(name, name.name));
      }
    } else if (statement instanceof ExportList list) {
      for (ExportSpecifier specifier : list.specifiers) {
        if (specifier.local instanceof Identifier local) {
          String name = requireNonNull(Patterns.keyName(specifier.exported));
          draft.exports.add(new Export(local, name));
          if (local.binding != null) {
            // Svelte makes a signal of exported state, even if no code assigns it.
            local.binding.reassigned = true;
          }
        }
      }
    }
  }
}
