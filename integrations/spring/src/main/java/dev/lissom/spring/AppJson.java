package dev.lissom.spring;

import dev.lissom.pages.internal.props.AppWriter;
import dev.lissom.render.Renderer;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Finds how the app writes JSON, so that a page's props look like its API's replies. */
final class AppJson {
  /** By name, since Spring Boot 4 has Jackson 3 and Spring Boot 3 has Jackson 2. */
  private static final List<String> MAPPERS =
      List.of(
          "tools.jackson.databind.json.JsonMapper", "com.fasterxml.jackson.databind.ObjectMapper");

  private AppJson() {}

  static AppWriter of(ApplicationContext context) {
    Renderer.JsonWriter own = context.getBeanProvider(Renderer.JsonWriter.class).getIfAvailable();
    if (own != null) {
      return AppWriter.of(own);
    }
    for (String name : MAPPERS) {
      if (ClassUtils.isPresent(name, context.getClassLoader())) {
        Class<?> type = ClassUtils.resolveClassName(name, context.getClassLoader());
        Object mapper = context.getBeanProvider(type).getIfUnique();
        if (mapper != null) {
          return AppWriter.ofMapper(mapper);
        }
      }
    }
    return AppWriter.standard();
  }
}
