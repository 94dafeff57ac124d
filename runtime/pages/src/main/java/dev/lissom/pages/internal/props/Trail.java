package dev.lissom.pages.internal.props;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The objects and arrays that a writer is inside of, from the props as a whole to the innermost.
 */
record Trail(List<Level> levels) {
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]*");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\"]");
  private static final int LONGEST_NAME = 40;
  private static final int MOST_STEPS = 12;

  /**
   * One object or array.
   *
   * @param value what it is written from, if its serializer says
   * @param key the name or the index that is being written
   */
  record Level(@Nullable Object value, @Nullable Object key) {}

  int innermost() {
    return levels.size() - 1;
  }

  @Nullable Object valueAt(int depth) {
    return levels.get(depth).value;
  }

  /** The way to a level as a page would write it, such as {@code `orders[0].buyer`}. */
  String pathTo(int depth) {
    StringBuilder path = new StringBuilder();
    for (Level level : levels.subList(0, Math.min(depth, MOST_STEPS))) {
      if (!(level.key instanceof String name)) {
        path.append('[').append(level.key).append(']');
      } else if (name.length() <= LONGEST_NAME && PLAIN_NAME.matcher(name).matches()) {
        path.append(path.isEmpty() ? "" : ".").append(name);
      } else {
        // A map's key may be a visitor's text, and this goes into the log.
        String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
        path.append("[\"").append(UNPRINTABLE.matcher(shown).replaceAll("?")).append("\"]");
      }
    }
    return "`" + path + (depth > MOST_STEPS ? "…`" : "`");
  }

  /** The way to the innermost level, without the indices and keys that vary with the data. */
  String shape() {
    StringBuilder shape = new StringBuilder();
    for (int depth = 0; depth < innermost(); depth++) {
      Level level = levels.get(depth);
      boolean isFixed =
          level.key instanceof String && (depth == 0 || !(level.value instanceof Map));
      shape.append('.').append(isFixed ? level.key : "*");
    }
    return shape.toString();
  }

  /** The first level whose value is that of a level around it, or -1. */
  int firstRepeat() {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int depth = 0; depth < levels.size(); depth++) {
      Object value = valueAt(depth);
      if (value != null && !seen.add(value)) {
        return depth;
      }
    }
    return -1;
  }

  /** The first level with the very value of this one. */
  @SuppressWarnings("ReferenceEquality") // The equals of a cycle may never end.
  int firstLike(int depth) {
    int first = 0;
    while (valueAt(first) != valueAt(depth)) {
      first++;
    }
    return first;
  }
}
