package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.ExportSpecifier;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the props, the exports and the reactive variables of a legacy component. */
final class LegacyBindings {
  private LegacyBindings() {}

  /** Whether the component has props or reactive statements in the old style. */
  static boolean usesLegacySyntax(Draft draft) {
    if (draft.usesProps || draft.usesRestProps) {
      return true;
    }
    for (Statement statement : instanceBody(draft)) {
      if (statement instanceof Labeled) {
        return true;
      }
      if (statement instanceof ExportDeclaration export
          && export.declaration instanceof VariableDeclaration variables
          && variables.keyword == VariableKeyword.LET) {
        return true;
      }
      if (statement instanceof ExportList list) {
        for (ExportSpecifier specifier : list.specifiers) {
          if (specifier.local instanceof Identifier local
              && local.binding != null
              && local.binding.declarationKind == DeclarationKind.LET) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static void classify(Draft draft) {
    Resolution resolution = draft.resolution;
    if (draft.usesProps) {
      resolution.declareSynthetic("$$props", BindingKind.REST_PROP);
    }
    if (draft.usesRestProps) {
      resolution.declareSynthetic("$$restProps", BindingKind.REST_PROP);
    }
    for (Statement statement : instanceBody(draft)) {
      if (statement instanceof ExportDeclaration export) {
        draft.needsProps = true;
        for (Identifier name : Patterns.declaredBy(export.declaration)) {
          export(draft, name, name.name, export.declaration instanceof VariableDeclaration);
        }
      } else if (statement instanceof ExportList list) {
        draft.needsProps = true;
        for (ExportSpecifier specifier : list.specifiers) {
          if (specifier.local instanceof Identifier local) {
            export(draft, local, requireNonNull(Patterns.keyName(specifier.exported)), true);
          }
        }
      }
    }
    for (Binding subscription : draft.stores) {
      Binding store = subscription.holder();
      if (store != null
          && store.kind == BindingKind.NORMAL
          && store.declarationKind == DeclarationKind.LET
          && store.reassigned) {
        store.kind = BindingKind.STATE;
      }
    }
    for (Binding binding : resolution.instance.bindings()) {
      if (binding.kind == BindingKind.NORMAL && binding.isUpdated() && isObserved(binding)) {
        binding.kind = BindingKind.STATE;
      }
    }
    for (EachBlock block : resolution.eachBlocks) {
      if (block.item != null && isUpdated(block.item)) {
        makeReactive(resolution.referencesIn(block));
      }
    }
    for (Element select : resolution.selects) {
      linkOptions(select, resolution.referencesIn(select));
    }
  }

  /** The value of a bound select may be one of its options, so changing it may change them. */
  private static void linkOptions(Element select, List<Reference> references) {
    Identifier root =
        select.find(AttributeKind.BIND, "value") instanceof Directive bind
            ? Patterns.root(bind.requiredValue().expression)
            : null;
    if (root == null || root.binding == null) {
      return;
    }
    Set<Binding> sources = new LinkedHashSet<>(root.binding.chosenFrom);
    // Svelte lists the names of components and directives first.
    new MarkupWalker() {
      @Override
      protected void visit(TemplateNode node) {
        visitChildren(node);
      }

      @Override
      protected void visitName(Embedded name) {
        sources.addAll(Patterns.bindings(Patterns.base(name.expression)));
      }
    }.visit(select);
    for (Reference reference : references) {
      sources.addAll(Patterns.bindings(reference.node()));
    }
    sources.remove(root.binding);
    sources.removeIf(source -> select.contains(source.node));
    root.binding.chosenFrom = sources;
  }

  /** Notes what a change to an item of the block must invalidate. */
  static void findSources(EachBlock block) {
    for (Binding binding : block.collection.dependencies()) {
      if (binding.declarationKind != DeclarationKind.FUNCTION) {
        addSource(binding, block.sources);
      }
    }
    boolean mutated = false;
    if (block.item != null) {
      for (Binding item : Patterns.bindings(block.item)) {
        mutated |= item.mutated;
      }
    }
    for (Binding source : block.sources) {
      if (mutated && source.kind == BindingKind.NORMAL && isVariable(source)) {
        source.kind = BindingKind.STATE;
      }
    }
  }

  private static void addSource(Binding binding, Set<Binding> sources) {
    if (!sources.add(binding) || binding.kind != BindingKind.LEGACY_REACTIVE) {
      return;
    }
    for (Binding dependency : binding.computedFrom) {
      addSource(dependency, sources);
    }
  }

  private static void export(Draft draft, Identifier local, String name, boolean mayBeProp) {
    Binding binding = local.binding;
    if (mayBeProp
        && binding != null
        && (binding.declarationKind == DeclarationKind.LET
            || binding.declarationKind == DeclarationKind.VAR)) {
      binding.kind = BindingKind.BINDABLE_PROP;
      if (!name.equals(local.name)) {
        binding.propAlias = name;
      }
    } else {
      draft.exports.add(new Export(local, name));
    }
  }

  private static boolean isObserved(Binding binding) {
    for (Reference reference : binding.references) {
      if (reference.site() == Reference.Site.MARKUP
          || reference.site() == Reference.Site.REACTIVE_STATEMENT) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUpdated(Expression pattern) {
    for (Binding binding : Patterns.bindings(pattern)) {
      if (binding.isUpdated()) {
        return true;
      }
    }
    return false;
  }

  /** Writing to an item changes the variables that the collection is made from. */
  private static void makeReactive(List<Reference> references) {
    for (Reference reference : references) {
      Binding binding = reference.node().binding;
      if (binding != null && binding.kind == BindingKind.NORMAL && isVariable(binding)) {
        binding.kind = BindingKind.STATE;
        binding.mutated = true;
      }
    }
  }

  private static boolean isVariable(Binding binding) {
    return binding.declaration instanceof Declarator;
  }

  private static List<Statement> instanceBody(Draft draft) {
    return draft.root.instance == null ? List.of() : draft.root.instance.program.body;
  }
}
