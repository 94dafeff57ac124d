package dev.lissom.build.internal.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A config's values are JSON, as maps and lists. What JSON cannot say is an object with one of
 * these keys; {@code config.js} writes the same.
 */
final class Values {
  static final String FUNCTION = "$function";
  static final String REGEX = "$regex";
  static final String FLAGS = "$flags";

  /**
   * With {@link #EXPORT}, and {@link #ARGUMENTS} if it was called: of a package that is not run.
   */
  static final String PACKAGE = "$package";

  static final String EXPORT = "$export";
  static final String ARGUMENTS = "$arguments";

  /** In a plugin: the package that made it. */
  static final String FROM = "$from";

  /** In a plugin: why it cannot run; and, if it did not load, whether its text mentions hooks. */
  static final String FAILURE = "$failure";

  static final String HAS_HOOKS = "$hasHooks";

  private Values() {}

  /** The properties of a plain object; none for anything else. */
  @SuppressWarnings("unchecked") // Both readers make only maps with such keys.
  static Map<String, @Nullable Object> properties(@Nullable Object value) {
    return isObject(value) ? (Map<String, @Nullable Object>) requireNonNull(value) : Map.of();
  }

  static boolean isObject(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        && !map.containsKey(FUNCTION)
        && !map.containsKey(REGEX)
        && !map.containsKey(PACKAGE);
  }

  static boolean isFunction(@Nullable Object value) {
    return value instanceof Map<?, ?> map && map.containsKey(FUNCTION);
  }

  /** The items of a list and of the lists in it, or else the value alone; none that is falsy. */
  static List<Object> flat(@Nullable Object value) {
    List<Object> items = new ArrayList<>();
    if (value instanceof List<?> list) {
      for (Object item : list) {
        items.addAll(flat(item));
      }
    } else if (value != null && !value.equals(false) && !value.equals("")) {
      items.add(value);
    }
    return items;
  }

  /** Null if it is no regular expression, or one that Java cannot read. */
  static @Nullable Pattern pattern(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map && map.get(REGEX) instanceof String source)) {
      return null;
    }
    try {
      boolean ignoresCase = String.valueOf(map.get(FLAGS)).contains("i");
      return Pattern.compile(source, ignoresCase ? Pattern.CASE_INSENSITIVE : 0);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
