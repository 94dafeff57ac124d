package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the {@code customElement} attribute of {@code <svelte:options>}. */
final class CustomElementReader {
  private final Attribute attribute;

  private CustomElementReader(Attribute attribute) {
    this.attribute = attribute;
  }

  /** Absent for {@code customElement={null}}. */
  static InlineOptions.@Nullable CustomElement read(Attribute attribute) {
    if (attribute.isBare()) {
      throw SyntaxCode.SVELTE_OPTIONS_INVALID_CUSTOMELEMENT.at(attribute);
    }
    if (!(attribute.parts.get(0) instanceof ExpressionTag tag)) {
      String name = tagName(attribute.text(), attribute);
      return new InlineOptions.CustomElement(name, null, Map.of(), null);
    }
    Expression value = tag.value.expression;
    return value instanceof NullLiteral ? null : new CustomElementReader(attribute).settings(value);
  }

  private InlineOptions.CustomElement settings(Expression object) {
    Map<String, Expression> settings = new HashMap<>();
    for (Property entry : entries(object, SyntaxCode.SVELTE_OPTIONS_INVALID_CUSTOMELEMENT)) {
      settings.putIfAbsent(key(entry), entry.value);
    }
    Expression tag = settings.get("tag");
    Expression props = settings.get("props");
    // Svelte gives no place for a fault in this form of the name.
    Span nowhere = new Span(NOWHERE, NOWHERE);
    String name = tag == null ? null : tagName(string(tag), nowhere);
    Map<String, InlineOptions.CustomElementProp> mapped = props == null ? Map.of() : props(props);
    Expression shadow = settings.get("shadow");
    if (shadow != null && !isShadow(shadow)) {
      throw SyntaxCode.SVELTE_OPTIONS_INVALID_CUSTOMELEMENT_SHADOW.at(attribute);
    }
    return new InlineOptions.CustomElement(name, shadow, mapped, settings.get("extend"));
  }

  private static String tagName(@Nullable String name, Span place) {
    if (name == null || (!name.isEmpty() && !TagNames.isCustomElement(name))) {
      throw SyntaxCode.SVELTE_OPTIONS_INVALID_TAGNAME.at(place);
    }
    if (isReserved(name)) {
      throw SyntaxCode.SVELTE_OPTIONS_RESERVED_TAGNAME.at(place, name);
    }
    return name;
  }

  private static boolean isReserved(String name) {
    return switch (name) {
      case "annotation-xml", "color-profile", "missing-glyph", "font-face" -> true;
      case "font-face-format", "font-face-name", "font-face-src", "font-face-uri" -> true;
      default -> false;
    };
  }

  private static boolean isShadow(Expression value) {
    String mode = string(value);
    return value instanceof ObjectLiteral || "open".equals(mode) || "none".equals(mode);
  }

  private Map<String, InlineOptions.CustomElementProp> props(Expression object) {
    Map<String, InlineOptions.CustomElementProp> props = new LinkedHashMap<>();
    for (Property entry : entries(object, SyntaxCode.SVELTE_OPTIONS_INVALID_CUSTOMELEMENT_PROPS)) {
      props.put(key(entry), prop(entry.value));
    }
    return props;
  }

  private InlineOptions.CustomElementProp prop(Expression object) {
    Code invalid = SyntaxCode.SVELTE_OPTIONS_INVALID_CUSTOMELEMENT_PROPS;
    String name = null;
    boolean reflect = false;
    String type = null;
    for (Property entry : entries(object, invalid)) {
      String key = key(entry);
      String text = string(entry.value);
      if (key.equals("attribute") && text != null) {
        name = text;
      } else if (key.equals("reflect") && entry.value instanceof BooleanLiteral flag) {
        reflect = flag.value;
      } else if (key.equals("type") && text != null && isPropType(text)) {
        type = text;
      } else {
        throw invalid.at(attribute);
      }
    }
    return new InlineOptions.CustomElementProp(name, reflect, type);
  }

  private static boolean isPropType(String name) {
    return switch (name) {
      case "String", "Number", "Boolean", "Array", "Object" -> true;
      default -> false;
    };
  }

  /** The entries of what must be an object literal whose keys are plain names. */
  private List<Property> entries(Expression value, Code invalid) {
    if (!(value instanceof ObjectLiteral object)) {
      throw invalid.at(attribute);
    }
    List<Property> entries = new ArrayList<>(object.properties.size());
    for (Node node : object.properties) {
      if (!(node instanceof Property entry)
          || entry.computed
          || !(entry.key instanceof Identifier)) {
        throw invalid.at(attribute);
      }
      entries.add(entry);
    }
    return entries;
  }

  private static String key(Property entry) {
    return ((Identifier) entry.key).name;
  }

  private static @Nullable String string(Expression value) {
    return value instanceof StringLiteral literal ? literal.value : null;
  }
}
