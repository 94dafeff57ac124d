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

/** Picks a page's props from a model. The browser sees them all, so Spring's own stay out. */
final class Props {
  private static final List<Class<?>> INTERNAL_TYPES =
      List.of(
          Errors.class,
          RequestContext.class,
          ServletRequest.class,
          ServletResponse.class,
          HttpSession.class,
          ServletContext.class);

  private Props() {}

  static Map<String, @Nullable Object> of(@Nullable Map<String, ?> model) {
    Map<String, @Nullable Object> props = new LinkedHashMap<>();
    if (model != null) {
      for (Map.Entry<String, ?> entry : model.entrySet()) {
        if (!isInternal(entry.getKey(), entry.getValue())) {
          props.put(entry.getKey(), entry.getValue());
        }
      }
    }
    return props;
  }

  private static boolean isInternal(String name, @Nullable Object value) {
    return name.startsWith("org.springframework.")
        || name.equals("_csrf")
        || INTERNAL_TYPES.stream().anyMatch(type -> type.isInstance(value));
  }
}
