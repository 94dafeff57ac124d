package dev.lissom.build.internal.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an expression states.
 *
 * @param value a string, a boolean, a number, a list or map of literals, or a {@link Call}; null if
 *     only running the code would tell
 */
public record Literal(@Nullable Object value, int start, int end) {
  /** The key of an object's spread, or of a computed property. */
  public static final String UNREAD_KEY = "...";

  /**
   * A call, or a name alone.
   *
   * @param name with its dots, as in {@code path.resolve}
   */
  public record Call(String name, List<Literal> arguments) {}

  /** An object's properties; none if this is no object. */
  @SuppressWarnings("unchecked") // The reader makes no other maps.
  public Map<String, Literal> properties() {
    return value instanceof Map ? (Map<String, Literal>) value : Map.of();
  }

  /** An array's items, or else this alone. */
  @SuppressWarnings("unchecked") // The reader makes no other lists.
  public List<Literal> items() {
    return value instanceof List ? (List<Literal>) value : List.of(this);
  }

  /** The value as a JSON library would give it; null if any part of it is not literal. */
  public @Nullable Object json() {
    if (value instanceof Map) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (Map.Entry<String, Literal> property : properties().entrySet()) {
        Object json = property.getValue().json();
        if (json == null) {
          return null;
        }
        object.put(property.getKey(), json);
      }
      return object;
    }
    if (value instanceof List) {
      List<@Nullable Object> array = new ArrayList<>();
      for (Literal item : items()) {
        array.add(item.json());
      }
      return array.contains(null) ? null : array;
    }
    return value instanceof Call ? null : value;
  }
}
