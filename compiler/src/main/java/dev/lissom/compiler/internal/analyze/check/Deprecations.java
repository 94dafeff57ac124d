package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.DeprecationCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.EnumMap;
import java.util.Map;

/** Warns of markup that has a newer spelling. What an extension was lowered to has none. */
final class Deprecations {
  private final Analysis analysis;
  private final Warnings warnings;

  /** For a directive that is warned of once in an element, the last such element. */
  private final Map<AttributeKind, Element> warnedOf = new EnumMap<>(AttributeKind.class);

  Deprecations(Analysis analysis) {
    this.analysis = analysis;
    warnings = analysis.unit.warnings();
  }

  void check(TemplateNode node) {
    Code code =
        switch (node.kind()) {
          case AWAIT_BLOCK ->
              analysis.settings.async() ? DeprecationCode.AWAIT_BLOCK_DEPRECATED : null;
          case CONST_TAG -> analysis.runes ? DeprecationCode.CONST_TAG_DEPRECATED : null;
          case DEBUG_TAG -> DeprecationCode.DEBUG_TAG_DEPRECATED;
          case SLOT -> analysis.isCustomElement() ? null : DeprecationCode.SLOT_ELEMENT_DEPRECATED;
          case SVELTE_COMPONENT -> DeprecationCode.SVELTE_COMPONENT_DEPRECATED;
          case SVELTE_FRAGMENT -> DeprecationCode.SVELTE_FRAGMENT_DEPRECATED;
          case SVELTE_SELF -> DeprecationCode.SVELTE_SELF_DEPRECATED;
          default -> null;
        };
    if (code != null && !node.isExtended) {
      add(code, node);
    }
  }

  void check(Element element, AttributeNode node) {
    switch (node.kind()) {
      case USE -> add(DeprecationCode.ACTION_DEPRECATED, node);
      case ON -> {
        if (element.isDomElement()) {
          add(DeprecationCode.EVENT_DIRECTIVE_DEPRECATED, node, node.name);
        } else {
          warnings.advise(DeprecationCode.EVENT_DIRECTIVE_DEPRECATED, node, node.name);
        }
      }
      case CLASS -> {
        if (element.isDomElement() && isFirstOfItsKind(element, node)) {
          add(DeprecationCode.CLASS_DIRECTIVE_DEPRECATED, node);
        }
      }
      case LET -> {
        if (element.kind() != NodeKind.SVELTE_FRAGMENT && isFirstOfItsKind(element, node)) {
          add(DeprecationCode.LET_DIRECTIVE_DEPRECATED, node);
        }
      }
      default -> {}
    }
  }

  /** Svelte does not warn of the attribute where a {@code let:} stands beside it. */
  void checkSlotAttribute(Element element, Attribute slot) {
    if (!element.has(AttributeKind.LET)) {
      add(DeprecationCode.SLOT_ATTRIBUTE_DEPRECATED, slot);
    }
  }

  void checkOption(AttributeNode option) {
    if (option.name.equals("accessors")) {
      add(DeprecationCode.OPTIONS_DEPRECATED_ACCESSORS, option);
    } else if (option.name.equals("immutable")) {
      add(DeprecationCode.OPTIONS_DEPRECATED_IMMUTABLE, option);
    }
  }

  void checkModuleScript(Script module) {
    for (Attribute attribute : module.attributes) {
      if (attribute.name.equals("context")) {
        add(DeprecationCode.SCRIPT_CONTEXT_DEPRECATED, attribute);
      }
    }
  }

  /** The attributes of an element come in order, before those of any other. */
  private boolean isFirstOfItsKind(Element element, AttributeNode node) {
    return warnedOf.put(node.kind(), element) != element;
  }

  /** The first release deprecated nothing in a legacy component. */
  private void add(Code code, Span place, String... details) {
    if (analysis.runes) {
      warnings.add(code, place, details);
    } else {
      warnings.advise(code, place, details);
    }
  }
}
