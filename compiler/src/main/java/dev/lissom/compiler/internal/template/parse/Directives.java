package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an attribute of the form {@code kind:name|modifier={value}} as a directive. */
final class Directives {
  private Directives() {}

  /** An attribute with no known prefix stays as it is. */
  static AttributeNode interpret(Attribute written, Nesting nesting) {
    int colon = written.name.indexOf(':');
    AttributeKind kind = colon < 0 ? null : kind(written.name.substring(0, colon));
    if (kind == null) {
      return written;
    }
    List<String> modifiers = splitAtBars(written.name, colon + 1);
    String name = modifiers.remove(0);
    int nameStart = written.start + colon + 1;
    if (name.isEmpty() || (name.startsWith(".") && namesFunction(kind))) {
      throw SyntaxCode.DIRECTIVE_MISSING_NAME.at(written.start, nameStart, written.name);
    }
    if (kind == AttributeKind.STYLE) {
      return style(written, name, nameStart, modifiers, nesting);
    }
    Embedded value = written.expression();
    if (value == null && !written.isBare()) {
      int start = written.parts.get(0).start;
      throw SyntaxCode.DIRECTIVE_INVALID_VALUE.at(start, start, written.name);
    }
    if (kind == AttributeKind.LET) {
      value = new Embedded(value == null ? declared(name, nameStart) : declared(value.expression));
    } else if (value == null && kind == AttributeKind.CLASS) {
      value = shorthand(name, nameStart, nesting);
    } else if (value == null && kind == AttributeKind.BIND) {
      value = variable(name, nameStart);
    }
    Embedded callee =
        namesFunction(kind) ? new Embedded(DottedNames.directive(name, nameStart, nesting)) : null;
    return new Directive(kind, written.start, written.end, name, modifiers, value, callee);
  }

  private static @Nullable AttributeKind kind(String prefix) {
    return switch (prefix) {
      case "animate" -> AttributeKind.ANIMATE;
      case "bind" -> AttributeKind.BIND;
      case "class" -> AttributeKind.CLASS;
      case "in" -> AttributeKind.IN;
      case "let" -> AttributeKind.LET;
      case "on" -> AttributeKind.ON;
      case "out" -> AttributeKind.OUT;
      case "style" -> AttributeKind.STYLE;
      case "transition" -> AttributeKind.TRANSITION;
      case "use" -> AttributeKind.USE;
      default -> null;
    };
  }

  private static boolean namesFunction(AttributeKind kind) {
    return switch (kind) {
      case USE, TRANSITION, IN, OUT, ANIMATE -> true;
      default -> false;
    };
  }

  private static List<String> splitAtBars(String text, int start) {
    List<String> parts = new ArrayList<>(2);
    int from = start;
    for (int bar = text.indexOf('|', from); bar >= 0; bar = text.indexOf('|', from)) {
      parts.add(text.substring(from, bar));
      from = bar + 1;
    }
    parts.add(text.substring(from));
    return parts;
  }

  private static Attribute style(
      Attribute written, String name, int nameStart, List<String> modifiers, Nesting nesting) {
    List<TemplateNode> parts = written.parts;
    if (written.isBare()) {
      int nameEnd = nameStart + name.length();
      parts = List.of(new ExpressionTag(nameStart, nameEnd, shorthand(name, nameStart, nesting)));
    }
    return new Attribute(
        AttributeKind.STYLE, written.start, written.end, name, modifiers, parts, written.spelling);
  }

  private static Embedded variable(String name, int start) {
    return new Embedded(new Identifier(start, start + name.length(), name));
  }

  /** The value of a {@code class:name} or {@code style:name} that has none. */
  private static Embedded shorthand(String name, int start, Nesting nesting) {
    if (SpelledNames.isValue(name, nesting)) {
      return variable(name, start);
    }
    throw Identifiers.isReserved(name)
        ? SyntaxCode.UNEXPECTED_RESERVED_WORD.at(start, start, name)
        : SyntaxCode.DIRECTIVE_INVALID_VALUE.at(start, start + name.length(), name);
  }

  /** The variable of a {@code let:name} with no value. */
  private static Expression declared(String name, int start) {
    int end = start + name.length();
    if (Identifiers.isReserved(name)) {
      throw SyntaxCode.UNEXPECTED_RESERVED_WORD.at(start, start, name);
    }
    if (!JsChars.isNameStart(name.codePointAt(0))
        || Characters.identifierEnd(name, 0) < name.length()) {
      throw SyntaxCode.EXPECTED_IDENTIFIER.at(start, end);
    }
    return new Identifier(start, end, name);
  }

  private static Expression declared(Expression value) {
    Expression pattern = pattern(value);
    for (Expression target : Patterns.targets(pattern)) {
      if (target.kind() != Kind.IDENTIFIER) {
        throw SyntaxCode.EXPECTED_PATTERN.at(target);
      }
    }
    return pattern;
  }

  /** The value of {@code let:} is parsed as an expression, but it declares names. */
  private static Expression pattern(Expression value) {
    if (value instanceof ObjectLiteral object) {
      List<Node> properties = new ArrayList<>(object.properties.size());
      for (Node entry : object.properties) {
        properties.add(entry instanceof Property p ? pattern(p) : pattern((Expression) entry));
      }
      return new ObjectPattern(value.start, value.end, properties);
    }
    if (value instanceof ArrayLiteral array) {
      List<Expression> elements = new ArrayList<>(array.elements.size());
      for (Expression element : array.elements) {
        elements.add(pattern(element));
      }
      return new ArrayPattern(value.start, value.end, elements);
    }
    if (value instanceof Spread spread) {
      return new Rest(value.start, value.end, pattern(spread.argument));
    }
    if (value instanceof Assignment assignment && assignment.operator == Operator.ASSIGN) {
      return new DefaultPattern(value.start, value.end, assignment.target, assignment.value);
    }
    return value;
  }

  private static Property pattern(Property entry) {
    Expression value = pattern(entry.value);
    return new Property(
        entry.start, entry.end, entry.key, value, entry.form, entry.computed, entry.shorthand);
  }
}
