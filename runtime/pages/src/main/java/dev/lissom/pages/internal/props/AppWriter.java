package dev.lissom.pages.internal.props;

import dev.lissom.render.Renderer;
import dev.lissom.render.internal.DefaultJson;

/** The app's own way to write JSON, which can be watched at its work. */
public abstract class AppWriter {
  AppWriter() {}

  /** For a mapper of Jackson 2 or 3. The classes of the other version are never loaded. */
  public static AppWriter ofMapper(Object mapper) {
    return mapper instanceof com.fasterxml.jackson.databind.ObjectMapper second
        ? new Jackson2Writer(second)
        : Jackson3Writer.of(mapper);
  }

  public static AppWriter of(Renderer.JsonWriter writer) {
    return new OpaqueWriter(writer);
  }

  /** For an app that has none. */
  public static AppWriter standard() {
    return new Jackson2Writer(DefaultJson.mapper());
  }

  abstract String write(Object value) throws Exception;

  abstract String write(Object props, Watch watch) throws Exception;
}
