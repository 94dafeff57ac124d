package dev.lissom.build.internal.settings;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A setting that a config may give as a function. Any thread may call it. */
public interface ConfigFunction extends AutoCloseable {
  /**
   * Takes and gives JSON, as maps and lists.
   *
   * @throws ProblemException if the function throws, loops or oversteps
   */
  @Nullable Object call(Object argument) throws IOException;

  /** Stops the engine that a call has started. A later call starts another. */
  @Override
  default void close() {}

  /** The same answer for every argument. */
  record Constant(String value) implements ConfigFunction {
    @Override
    public Object call(Object argument) {
      return value;
    }
  }
}
