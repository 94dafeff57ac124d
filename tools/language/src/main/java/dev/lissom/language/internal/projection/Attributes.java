package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;

/** What the attributes of elements, components and slots share as properties of an object. */
final class Attributes {
  private final Output out;

  Attributes(Output out) {
    this.out = out;
  }

  /** Where the name of an element is written. */
  static Span nameOf(Element element) {
    return new Span(element.start + 1, element.start + 1 + element.name.length());
  }

  /** Where an attribute's name is written, after the prefix of a directive. */
  Span nameOf(AttributeNode node) {
    int start = Math.max(node.start, out.source.indexOf(node.name, afterPrefix(node)));
    return new Span(start, Math.min(start + node.name.length(), out.source.length()));
  }

  /** The name of a directive with its prefix. */
  Span wholeNameOf(AttributeNode node) {
    return new Span(node.start, nameOf(node).end);
  }

  /** Keeps a {@code @ts-expect-error} on the line before the attribute that it is about. */
  void comments(AttributeNode node) {
    out.extents.commentsBefore(node.start).forEach(comment -> out.copy(comment).put("\n"));
  }

  void property(Attribute attribute, String name) {
    out.key(name, nameOf(attribute)).put(": ");
    value(attribute);
    out.put(",\n");
  }

  void spread(Directive spread) {
    out.put("...").value(spread.requiredValue()).put(",\n");
  }

  void value(Attribute attribute) {
    Embedded expression = attribute.expression();
    String text = attribute.text();
    if (attribute.isBare()) {
      out.put("true", nameOf(attribute));
    } else if (expression != null) {
      out.value(expression);
    } else if (text != null) {
      out.string(text, attribute.parts.get(0));
    } else {
      out.put("`");
      for (TemplateNode part : attribute.parts) {
        if (part instanceof ExpressionTag tag) {
          out.put("${").value(tag.value).put("}");
        } else if (part instanceof Text words) {
          out.put(words.data.replace("\\", "\\\\").replace("`", "\\`").replace("$", "\\$"), words);
        }
      }
      out.put("`");
    }
  }

  private int afterPrefix(AttributeNode node) {
    return node.kind() == AttributeKind.ATTRIBUTE
        ? node.start
        : out.source.indexOf(':', node.start) + 1;
  }
}
