package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;

/** The directives of an element that are calls, or plain reads, and not attributes. */
final class Directives {
  /** Svelte passes options after the parameters, which only some functions ask for. */
  private static final String WANTS_OPTIONS = "Expected 3 arguments";

  private final Output out;
  private final Attributes attributes;

  Directives(Output out) {
    this.out = out;
    attributes = new Attributes(out);
  }

  /** Calls each action, and returns the names of the results, which may allow more attributes. */
  List<String> actions(Element element, String node) {
    List<String> results = new ArrayList<>(0);
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.USE) {
        String result = out.freshName();
        results.add(result);
        out.put("const " + result + " = $$L.action(");
        call((Directive) attribute, node);
        out.put(");\n");
      }
    }
    return results;
  }

  void write(AttributeNode attribute, String node) {
    switch (attribute.kind()) {
      case STYLE -> {
        out.put("$$L.style(");
        attributes.value((Attribute) attribute);
        out.put(");\n");
      }
      case CLASS -> out.read(((Directive) attribute).requiredValue().expression);
      case ATTACH ->
          out.put("$$L.attach(" + node + ", ")
              .value(((Directive) attribute).requiredValue())
              .put(");\n");
      case TRANSITION, IN, OUT -> {
        out.put("$$L.transition(").excuse(WANTS_OPTIONS, () -> call((Directive) attribute, node));
        out.put(");\n");
      }
      case ANIMATE -> {
        out.put("$$L.animation(");
        call((Directive) attribute, node + ", $$L.move");
        out.put(");\n");
      }
      case ON -> {
        if (((Directive) attribute).value == null) {
          String name = Output.quote(attribute.name);
          out.put("if (" + Output.ANY + ") return $$L.forwardNative(" + name + ");\n");
        }
      }
      default -> {}
    }
  }

  private void call(Directive directive, String arguments) {
    Span name = attributes.nameOf(directive);
    String[] path = directive.name.split("\\.", -1);
    int at = name.start;
    for (String part : path) {
      Span place = new Span(at, Math.min(at + part.length(), name.end));
      if (at == name.start) {
        out.copy(place);
      } else {
        out.put("[").string(part, place).put("]");
      }
      at = Math.min(place.end + 1, name.end);
    }
    out.put("(").put(arguments, name);
    if (directive.value != null) {
      out.put(", ").value(directive.value);
    }
    out.put(")");
  }
}
