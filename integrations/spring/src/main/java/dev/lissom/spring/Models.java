package dev.lissom.spring;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.support.RequestContext;

/** Clears a model of Spring's own entries, which no page gets, even one that takes the rest. */
final class Models {
  private static final List<Class<?>> INTERNAL_TYPES =
      List.of(
          Errors.class,
          RequestContext.class,
          ServletRequest.class,
          ServletResponse.class,
          HttpSession.class,
          ServletContext.class);

  private Models() {}

  static Map<String, @Nullable Object> withoutInternals(@Nullable Map<String, ?> model) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    if (model != null) {
      for (Map.Entry<String, ?> entry : model.entrySet()) {
        if (!isInternal(entry.getKey(), entry.getValue())) {
          entries.put(entry.getKey(), entry.getValue());
        }
      }
    }
    return entries;
  }

  private static boolean isInternal(String name, @Nullable Object value) {
    return name.startsWith("org.springframework.")
        || name.equals("_csrf")
        || INTERNAL_TYPES.stream().anyMatch(type -> type.isInstance(value));
  }
}
