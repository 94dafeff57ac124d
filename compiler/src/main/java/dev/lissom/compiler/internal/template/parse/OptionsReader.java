package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes {@code <svelte:options>} out of the markup, and reads what it sets. */
final class OptionsReader {
  private OptionsReader() {}

  static void extract(Root root, Errors errors) {
    List<TemplateNode> nodes = root.markup.nodes;
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).kind() == NodeKind.SVELTE_OPTIONS) {
        read((Element) nodes.remove(i), root.options, errors);
        return;
      }
    }
  }

  private static void read(Element element, InlineOptions options, Errors errors) {
    options.element = element;
    for (AttributeNode attribute : element.attributes) {
      try {
        if (attribute.kind() != AttributeKind.ATTRIBUTE) {
          throw SyntaxCode.SVELTE_OPTIONS_INVALID_ATTRIBUTE.at(attribute);
        }
        set((Attribute) attribute, options);
      } catch (Fault fault) {
        errors.report(fault);
      }
    }
    List<TemplateNode> content = element.children.nodes;
    if (!content.isEmpty()) {
      int end = content.get(content.size() - 1).end;
      errors.report(
          SyntaxCode.SVELTE_META_INVALID_CONTENT.at(content.get(0).start, end, element.name));
    }
  }

  private static void set(Attribute attribute, InlineOptions options) {
    switch (attribute.name) {
      case "runes" -> options.runes = flag(attribute);
      case "immutable" -> options.immutable = flag(attribute);
      case "accessors" -> options.accessors = flag(attribute);
      case "preserveWhitespace" -> options.preserveWhitespace = flag(attribute);
      case "namespace" -> options.namespace = namespace(attribute);
      case "customElement" -> options.customElement = CustomElementReader.read(attribute);
      case "css" -> {
        if (!"injected".equals(string(attribute))) {
          throw invalid(attribute, "\"injected\"");
        }
        options.injectCss = true;
      }
      case "customRenderer" -> {
        if (string(attribute) == null && !(expression(attribute) instanceof NullLiteral)) {
          throw invalid(attribute, "the name of a module, or {null}");
        }
      }
      case "tag" -> throw SyntaxCode.SVELTE_OPTIONS_DEPRECATED_TAG.at(attribute);
      default -> throw SyntaxCode.SVELTE_OPTIONS_UNKNOWN_ATTRIBUTE.at(attribute, attribute.name);
    }
  }

  private static boolean flag(Attribute attribute) {
    if (expression(attribute) instanceof BooleanLiteral literal) {
      return literal.value;
    }
    if (!attribute.isBare()) {
      throw invalid(attribute, "{true} or {false}");
    }
    return true;
  }

  private static Namespace namespace(Attribute attribute) {
    String value = string(attribute);
    return switch (value == null ? "" : value) {
      case "html" -> Namespace.HTML;
      case "svg", "http://www.w3.org/2000/svg" -> Namespace.SVG;
      case "mathml", "http://www.w3.org/1998/Math/MathML" -> Namespace.MATHML;
      default -> throw invalid(attribute, "\"html\", \"svg\" or \"mathml\"");
    };
  }

  private static @Nullable String string(Attribute attribute) {
    return expression(attribute) instanceof StringLiteral literal
        ? literal.value
        : attribute.text();
  }

  private static @Nullable Expression expression(Attribute attribute) {
    Embedded value = attribute.expression();
    return value == null ? null : value.expression;
  }

  private static Fault invalid(Attribute attribute, String allowed) {
    return SyntaxCode.SVELTE_OPTIONS_INVALID_ATTRIBUTE_VALUE.at(attribute, attribute.name, allowed);
  }
}
