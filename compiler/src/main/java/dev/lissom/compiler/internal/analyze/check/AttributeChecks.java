package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.AttributeCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Sequence;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import org.jspecify.annotations.Nullable;

/** The rules for the names and values of plain attributes. */
final class AttributeChecks {
  private static final String NOT_IN_NAMES = "^$@%&#?!|()[]{}*+~;";

  private final Analysis analysis;
  private final Warnings warnings;
  private final LegacyMarkupChecks legacy;

  AttributeChecks(Analysis analysis, LegacyMarkupChecks legacy) {
    this.analysis = analysis;
    this.legacy = legacy;
    warnings = analysis.unit.warnings();
  }

  void checkOnElement(Element element, Attribute attribute) {
    checkValue(element, attribute);
    String name = attribute.name;
    if (!isLegalName(name)) {
      throw AttributeCode.ATTRIBUTE_INVALID_NAME.at(attribute, name);
    }
    if (name.length() > 2 && name.startsWith("on")) {
      checkHandler(attribute);
    }
    switch (name) {
      case "slot" -> legacy.checkSlotAttribute(element, attribute);
      case "is" -> warnings.add(AttributeCode.ATTRIBUTE_AVOID_IS, attribute);
      case "className" ->
          warnings.add(AttributeCode.ATTRIBUTE_INVALID_PROPERTY_NAME, attribute, name, "class");
      case "htmlFor" ->
          warnings.add(AttributeCode.ATTRIBUTE_INVALID_PROPERTY_NAME, attribute, name, "for");
      default -> checkColon(attribute);
    }
  }

  void checkOnComponent(Element component, Attribute attribute) {
    checkValue(component, attribute);
    checkColon(attribute);
    if (attribute.name.equals("slot")) {
      legacy.checkSlotAttribute(component, attribute);
    }
  }

  void checkHandler(Attribute attribute) {
    Embedded handler = attribute.expression();
    if (handler == null) {
      throw AttributeCode.ATTRIBUTE_INVALID_EVENT_HANDLER.at(attribute, attribute.name);
    }
    if (handler.expression instanceof Identifier name
        && name.binding == null
        && name.name.equals(attribute.name)) {
      warnings.add(AttributeCode.ATTRIBUTE_GLOBAL_EVENT_REFERENCE, attribute, name.name);
    }
  }

  /** In runes mode, {@code {a, b}} needs parentheses: it is kept for the pair of a binding. */
  void rejectBareSequence(@Nullable Embedded value) {
    if (!analysis.runes || value == null || !(value.expression instanceof Sequence sequence)) {
      return;
    }
    char[] chars = analysis.unit.source().chars;
    for (int i = sequence.start - 1; i >= 0 && chars[i] != '('; i--) {
      if (chars[i] == '{') {
        throw AttributeCode.ATTRIBUTE_INVALID_SEQUENCE_EXPRESSION.at(sequence);
      }
    }
  }

  private void checkValue(Element element, Attribute attribute) {
    if (!analysis.runes) {
      return;
    }
    Embedded value = attribute.expression();
    if (attribute.spelling != Attribute.Spelling.QUOTED) {
      if (attribute.parts.size() > 1) {
        throw AttributeCode.ATTRIBUTE_UNQUOTED_SEQUENCE.at(attribute);
      }
    } else if (value != null && (element.isComponent() || element.isCustomElement())) {
      warnings.add(AttributeCode.ATTRIBUTE_QUOTED, attribute);
    }
    rejectBareSequence(value);
  }

  private void checkColon(Attribute attribute) {
    String name = attribute.name;
    if (name.indexOf(':') >= 0
        && !name.startsWith("xmlns:")
        && !name.startsWith("xlink:")
        && !name.startsWith("xml:")) {
      warnings.add(AttributeCode.ATTRIBUTE_ILLEGAL_COLON, attribute, name);
    }
  }

  private static boolean isLegalName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 'a' && c <= 'z') {
        continue;
      }
      if (NOT_IN_NAMES.indexOf(c) >= 0
          || (i == 0 && (c == '-' || c == '.' || (c >= '0' && c <= '9')))) {
        return false;
      }
    }
    return true;
  }
}
