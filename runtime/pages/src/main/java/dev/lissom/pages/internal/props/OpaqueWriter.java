package dev.lissom.pages.internal.props;

import dev.lissom.render.Renderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A writer that cannot be watched. It is taken to write what maps, collections and arrays hold;
 * which fields of other objects it writes is unknown.
 */
final class OpaqueWriter extends AppWriter {
  /** Where Jackson gives up too. */
  private static final int DEEPEST = 500;

  private final Renderer.JsonWriter writer;

  OpaqueWriter(Renderer.JsonWriter writer) {
    this.writer = writer;
  }

  @Override
  String write(Object value) throws Exception {
    return writer.write(value);
  }

  @Override
  String write(Object props, Watch watch) throws Exception {
    List<Trail.Level> levels = new ArrayList<>();
    watch.follow(() -> new Trail(levels));
    walk(props, levels, watch);
    return writer.write(props);
  }

  @SuppressWarnings("ReferenceEquality") // The equals of a cycle may never end.
  private static void walk(@Nullable Object value, List<Trail.Level> levels, Watch watch) {
    if (value instanceof Optional<?> optional) {
      walk(optional.orElse(null), levels, watch);
      return;
    }
    for (Trail.Level outer : levels) {
      if (outer.value() == value) {
        return;
      }
    }
    int depth = levels.size();
    if (depth == DEEPEST) {
      return;
    }
    levels.add(new Trail.Level(value, null));
    watch.enter(value);
    Object content = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (content instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String name = String.valueOf(entry.getKey());
        watch.name(name);
        levels.set(depth, new Trail.Level(value, name));
        walk(entry.getValue(), levels, watch);
      }
    } else if (content instanceof Collection<?> items) {
      int index = 0;
      for (Object item : items) {
        levels.set(depth, new Trail.Level(value, index++));
        walk(item, levels, watch);
      }
    }
    levels.remove(depth);
  }
}
