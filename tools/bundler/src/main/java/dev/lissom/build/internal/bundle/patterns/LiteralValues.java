package dev.lissom.build.internal.bundle.patterns;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the arguments of a call that is carried out while bundling, and so must state them. */
final class LiteralValues {
  /** No such call takes more than an object in an object. */
  private static final int MAX_DEPTH = 4;

  private LiteralValues() {}

  /** The value as a JSON library would give it; null if any part of it is not literal. */
  static @Nullable Object of(Node node) {
    return read(node, MAX_DEPTH);
  }

  private static @Nullable Object read(Node node, int depth) {
    if (node instanceof BooleanLiteral flag) {
      return flag.value;
    } else if (node instanceof NumberLiteral number) {
      return number.value == (int) number.value ? Integer.valueOf((int) number.value) : null;
    } else if (node instanceof ArrayLiteral array && depth > 0) {
      List<@Nullable Object> items = new ArrayList<>();
      array.elements.forEach(element -> items.add(read(element, depth - 1)));
      return items.contains(null) ? null : items;
    }
    return node instanceof ObjectLiteral object && depth > 0
        ? object(object, depth - 1)
        : Nodes.string(node);
  }

  private static @Nullable Map<String, Object> object(ObjectLiteral object, int depth) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Node part : object.properties) {
      if (!(part instanceof Property property) || property.computed) {
        return null;
      }
      String key = Patterns.keyName(property.key);
      Object value = read(property.value, depth);
      if (key == null || value == null) {
        return null;
      }
      values.put(key, value);
    }
    return values;
  }
}
