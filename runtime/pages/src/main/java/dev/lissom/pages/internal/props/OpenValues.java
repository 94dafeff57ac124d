package dev.lissom.pages.internal.props;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values whose content Jackson is writing, by depth, of which it tells a {@link Watch}.
 *
 * <p>A generator's own "current value" will not do. Jackson overwrites it with a value whose fields
 * go into its owner's object, as for {@code JsonUnwrapped}, but also with one that has an object
 * id, of which that id may be all that is written. What comes next tells: a name, or a value.
 */
final class OpenValues {
  private final Watch watch;
  private final List<@Nullable Object> values = new ArrayList<>();
  private @Nullable Object assigned;
  private int assignedDepth;
  private int assignedEntries;

  OpenValues(Watch watch) {
    this.watch = watch;
  }

  /** An object or array has been opened. The outermost has the depth 1. */
  void opened(@Nullable Object value, int depth) {
    while (values.size() <= depth) {
      values.add(null);
    }
    values.set(depth, value);
    assigned = null;
    watch.enter(value);
  }

  /** The current value has been set, in an object or array that has so many entries. */
  @SuppressWarnings("ReferenceEquality")
  void assigned(@Nullable Object value, int depth, int entries) {
    assigned = value == at(depth) ? null : value;
    assignedDepth = depth;
    assignedEntries = entries;
  }

  /** A name is about to be written. */
  void naming(String name, int depth, int entries) {
    Object value = assigned;
    assigned = null;
    if (value != null && depth == assignedDepth && entries == assignedEntries) {
      watch.enter(value);
    }
    watch.name(name);
  }

  @Nullable Object at(int depth) {
    return depth < values.size() ? values.get(depth) : null;
  }
}
