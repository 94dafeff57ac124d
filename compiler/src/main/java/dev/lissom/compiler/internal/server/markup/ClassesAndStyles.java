package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gathers an element's {@code class:} and {@code style:} directives into objects. */
final class ClassesAndStyles {
  private ClassesAndStyles() {}

  static @Nullable Expression classes(Element element, Inputs inputs) {
    List<Node> classes = new ArrayList<>(0);
    for (AttributeNode node : element.attributes) {
      if (node.kind() == AttributeKind.CLASS) {
        classes.add(property(node.name, inputs.read(((Directive) node).requiredValue())));
      }
    }
    return classes.isEmpty() ? null : object(classes);
  }

  /** One object, or if some are important, a pair of the normal and the important ones. */
  static @Nullable Expression styles(Element element, Inputs inputs) {
    List<Node> normal = new ArrayList<>(0);
    List<Node> important = new ArrayList<>(0);
    for (AttributeNode node : element.attributes) {
      if (node.kind() == AttributeKind.STYLE) {
        String name = node.name.startsWith("--") ? node.name : node.name.toLowerCase(Locale.ROOT);
        List<Node> group = node.modifiers.contains("important") ? important : normal;
        group.add(style(name, node, inputs));
      }
    }
    if (important.isEmpty()) {
      return normal.isEmpty() ? null : object(normal);
    }
    return array(object(normal), object(important));
  }

  /** Beside a spread, the styles are one object with the names as written. */
  static @Nullable Expression spreadStyles(Element element, Inputs inputs) {
    List<Node> styles = new ArrayList<>(0);
    for (AttributeNode node : element.attributes) {
      if (node.kind() == AttributeKind.STYLE) {
        styles.add(style(node.name, node, inputs));
      }
    }
    return styles.isEmpty() ? null : object(styles);
  }

  private static Property style(String name, AttributeNode directive, Inputs inputs) {
    return property(name, Values.ofElement((Attribute) directive, inputs, true));
  }
}
