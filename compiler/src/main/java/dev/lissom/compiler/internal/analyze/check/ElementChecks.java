package dev.lissom.compiler.internal.analyze.check;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.a11y.Accessibility;
import dev.lissom.compiler.internal.diagnostic.AttributeCode;
import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;

/** The rules for each kind of thing in angle brackets. */
final class ElementChecks {
  private final Analysis analysis;
  private final Errors errors;
  private final Warnings warnings;
  private final LegacyMarkupChecks legacy;
  private final AttributeChecks attributes;

  ElementChecks(Analysis analysis, LegacyMarkupChecks legacy) {
    this.analysis = analysis;
    this.legacy = legacy;
    errors = analysis.unit.errors();
    warnings = analysis.unit.warnings();
    attributes = new AttributeChecks(analysis, legacy);
  }

  void check(Element element) {
    legacy.check(element);
    switch (element.kind()) {
      case REGULAR_ELEMENT, SVELTE_ELEMENT -> checkDomElement(element);
      case COMPONENT, SVELTE_COMPONENT, SVELTE_SELF -> checkComponent(element);
      case SVELTE_WINDOW, SVELTE_DOCUMENT, SVELTE_BODY -> checkEventTarget(element);
      case SVELTE_BOUNDARY -> checkBoundary(element);
      case SVELTE_HEAD -> rejectAttributes(element, MarkupCode.SVELTE_HEAD_ILLEGAL_ATTRIBUTE);
      case TITLE -> checkTitle(element);
      default -> {}
    }
  }

  private void checkDomElement(Element element) {
    for (int i = 0; i < element.attributes.size(); i++) {
      AttributeNode node = element.attributes.get(i);
      try {
        if (node.kind() == AttributeKind.ATTRIBUTE) {
          attributes.checkOnElement(element, (Attribute) node);
        } else {
          DirectiveChecks.checkOnElement(element, node);
        }
      } catch (Fault fault) {
        errors.report(fault);
      }
    }
    Accessibility.check(element, analysis.settings.server(), warnings);
    if (element.kind() == NodeKind.REGULAR_ELEMENT) {
      checkRegularElement(element);
    }
  }

  private void checkRegularElement(Element element) {
    String name = element.name;
    if (name.equals("textarea")
        && !element.children.nodes.isEmpty()
        && element.attribute("value") != null) {
      errors.report(MarkupCode.TEXTAREA_INVALID_CONTENT.at(element));
    }
    Binding namesake = analysis.resolution.module.own(name);
    if (namesake != null
        && namesake.declarationKind == DeclarationKind.IMPORT
        && namesake.references.isEmpty()
        && requireNonNull(element.container().scope).find(name) == namesake) {
      warnings.add(MarkupCode.COMPONENT_NAME_LOWERCASE, element, name);
    }
    if (analysis.unit.source().chars[element.end - 2] == '/') {
      String local = name.substring(name.indexOf(':') + 1);
      if (!Html.isVoid(local) && !Html.isSvg(local) && !Html.isMathml(local)) {
        warnings.add(MarkupCode.ELEMENT_INVALID_SELF_CLOSING_TAG, element, name);
      }
    }
  }

  private void checkComponent(Element component) {
    for (int i = 0; i < component.attributes.size(); i++) {
      try {
        checkOnComponent(component, component.attributes.get(i));
      } catch (Fault fault) {
        errors.report(fault);
      }
    }
  }

  private void checkOnComponent(Element component, AttributeNode node) {
    switch (node.kind()) {
      case ATTRIBUTE -> attributes.checkOnComponent(component, (Attribute) node);
      case ATTACH -> attributes.rejectBareSequence(((Directive) node).value);
      case ON -> {
        if (!node.modifiers.isEmpty() && !node.modifiers.equals(List.of("once"))) {
          throw AttributeCode.EVENT_HANDLER_INVALID_COMPONENT_MODIFIER.at(node);
        }
      }
      case SPREAD, BIND, LET -> {}
      default -> throw AttributeCode.COMPONENT_INVALID_DIRECTIVE.at(node);
    }
  }

  /** The window, the document and the body exist already, and can only be listened to. */
  private void checkEventTarget(Element element) {
    List<TemplateNode> content = element.children.nodes;
    if (!content.isEmpty()) {
      int end = content.get(content.size() - 1).end;
      errors.report(
          SyntaxCode.SVELTE_META_INVALID_CONTENT.at(content.get(0).start, end, element.name));
    }
    for (AttributeNode node : element.attributes) {
      if (node instanceof Attribute attribute && attribute.isEvent()) {
        attributes.checkHandler(attribute);
      } else if (node.kind() == AttributeKind.ATTRIBUTE || node.kind() == AttributeKind.SPREAD) {
        errors.report(
            element.kind() == NodeKind.SVELTE_BODY
                ? MarkupCode.SVELTE_BODY_ILLEGAL_ATTRIBUTE.at(node)
                : MarkupCode.ILLEGAL_ELEMENT_ATTRIBUTE.at(node, element.name));
      }
    }
  }

  private void checkBoundary(Element boundary) {
    for (AttributeNode node : boundary.attributes) {
      if (node.kind() != AttributeKind.ATTRIBUTE
          || !(node.name.equals("onerror")
              || node.name.equals("failed")
              || node.name.equals("pending"))) {
        errors.report(MarkupCode.SVELTE_BOUNDARY_INVALID_ATTRIBUTE.at(node));
      } else if (((Attribute) node).expression() == null) {
        errors.report(MarkupCode.SVELTE_BOUNDARY_INVALID_ATTRIBUTE_VALUE.at(node, node.name));
      }
    }
  }

  private void checkTitle(Element title) {
    rejectAttributes(title, MarkupCode.TITLE_ILLEGAL_ATTRIBUTE);
    for (TemplateNode child : title.children.nodes) {
      if (child.kind() != NodeKind.TEXT && child.kind() != NodeKind.EXPRESSION_TAG) {
        errors.report(MarkupCode.TITLE_INVALID_CONTENT.at(child));
      }
    }
  }

  private void rejectAttributes(Element element, Code code) {
    if (!element.attributes.isEmpty()) {
      errors.report(code.at(element.attributes.get(0)));
    }
  }
}
