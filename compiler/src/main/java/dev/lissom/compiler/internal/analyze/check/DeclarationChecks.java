package dev.lissom.compiler.internal.analyze.check;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.LegacyCode;
import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Yields;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for what declares names: variables, props, functions, classes and imports. */
final class DeclarationChecks {
  private final Analysis analysis;
  private final Position position;

  DeclarationChecks(Analysis analysis, Position position) {
    this.analysis = analysis;
    this.position = position;
  }

  void check(Declarator declarator) {
    List<Identifier> names = Patterns.names(declarator.target);
    if (position.isTopOfInstance(1)) {
      for (Identifier name : names) {
        Binding outer = analysis.resolution.module.own(name.name);
        if (outer != null && outer.declarationKind == DeclarationKind.IMPORT) {
          throw ScriptCode.DECLARATION_DUPLICATE_MODULE_IMPORT.at(declarator.target, name.name);
        }
      }
    }
    for (int i = 0; i < names.size(); i++) {
      checkName(names.get(i));
    }
    Rune rune = Rune.of(declarator.init);
    if (!analysis.runes && (rune == Rune.STATE || rune == Rune.DERIVED || rune == Rune.PROPS)) {
      throw RuneCode.RUNE_INVALID_USAGE.at(requireNonNull(declarator.init), rune.spelling);
    }
    if (rune != null
        && rune.isDerived()
        && (Awaits.in(declarator.target) || Yields.in(declarator.target))) {
      throw RuneCode.DERIVED_INVALID_AWAIT.at(declarator.target);
    }
    if (rune != null) {
      position.reach(declarator);
    }
    if (rune == Rune.PROPS) {
      checkProps(declarator);
    }
  }

  /** In runes mode, a dollar is reserved at any depth. */
  void checkName(@Nullable Identifier name) {
    if (analysis.runes && name != null && !name.generated && name.name.charAt(0) == '$') {
      throw NameCode.reservedDollar(name.name).at(name);
    }
  }

  void check(ClassDeclaration declaration) {
    checkName(declaration.definition.id);
    boolean inModuleScript = analysis.isComponent && position.section == Position.Section.MODULE;
    if (position.depth > (inModuleScript ? 0 : 1)) {
      analysis.unit.warnings().add(ScriptCode.PERF_AVOID_NESTED_CLASS, declaration);
    }
  }

  void check(New instantiation) {
    if (instantiation.callee.kind() == Kind.CLASS && position.depth > 0) {
      analysis.unit.warnings().add(ScriptCode.PERF_AVOID_INLINE_CLASS, instantiation);
    }
  }

  void check(Import declaration) {
    if (!analysis.runes) {
      return;
    }
    String module = declaration.source.value;
    if (module.startsWith("svelte/internal")) {
      throw ScriptCode.IMPORT_SVELTE_INTERNAL_FORBIDDEN.at(declaration, module);
    }
    if (module.equals("svelte")) {
      for (ImportSpecifier specifier : declaration.specifiers) {
        if (specifier.imported instanceof Identifier hook
            && (hook.name.equals("beforeUpdate") || hook.name.equals("afterUpdate"))) {
          analysis
              .unit
              .errors()
              .report(LegacyCode.RUNES_MODE_INVALID_IMPORT.at(specifier, hook.name));
        }
      }
    }
  }

  private void checkProps(Declarator declarator) {
    if (declarator.target instanceof Identifier all) {
      checkUnnamedProps(all);
      return;
    }
    if (!(declarator.target instanceof ObjectPattern pattern)) {
      throw RuneCode.PROPS_INVALID_IDENTIFIER.at(declarator);
    }
    for (Node entry : pattern.properties) {
      if (entry instanceof Property property) {
        checkProp(property);
      } else {
        checkUnnamedProps(entry);
      }
    }
  }

  private static void checkProp(Property prop) {
    if (prop.computed) {
      throw RuneCode.PROPS_INVALID_PATTERN.at(prop);
    }
    if (prop.key instanceof Identifier key && key.name.startsWith("$$")) {
      throw RuneCode.PROPS_ILLEGAL_NAME.at(prop);
    }
    Expression target = prop.value instanceof DefaultPattern p ? p.target : prop.value;
    if (target.kind() != Kind.IDENTIFIER) {
      throw RuneCode.PROPS_INVALID_PATTERN.at(prop);
    }
  }

  private void checkUnnamedProps(Node rest) {
    if (analysis.isCustomElement() && !optionsListProps()) {
      analysis.unit.warnings().add(RuneCode.CUSTOM_ELEMENT_PROPS_IDENTIFIER, rest);
    }
  }

  /** An empty list counts, and only the option as written tells it from none. */
  private boolean optionsListProps() {
    Element options = analysis.root.options.element;
    Attribute option = options == null ? null : options.attribute("customElement");
    Embedded value = option == null ? null : option.expression();
    if (value != null && value.expression instanceof ObjectLiteral settings) {
      for (Node entry : settings.properties) {
        if (entry instanceof Property setting && "props".equals(Patterns.keyName(setting.key))) {
          return true;
        }
      }
    }
    return false;
  }
}
