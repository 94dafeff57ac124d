package dev.lissom.build.internal.plugins;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text as hooks have left it.
 *
 * @param trace null if they gave no maps, or moved lines without one
 */
public record Changed(String code, @Nullable Trace trace) {
  /** Null if the value of a reply says that nothing has changed. */
  public static @Nullable Changed of(@Nullable Object value) {
    return value instanceof Map<?, ?> json && json.get("code") instanceof String code
        ? new Changed(code, Trace.of(json.get("steps")))
        : null;
  }
}
