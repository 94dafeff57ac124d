package dev.lissom.engine.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Java that scripts may call. It runs on the thread that called the realm, and must not use that
 * realm. The script gets an exception as an {@code Error} with the same message.
 */
@FunctionalInterface
public interface HostFunction {
  @Nullable String call(List<String> arguments) throws Exception;
}
