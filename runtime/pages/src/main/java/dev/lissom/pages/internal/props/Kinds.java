package dev.lissom.pages.internal.props;

import java.security.Principal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kind of each class, worked out once. */
final class Kinds {
  private final Function<Class<?>, Kind> ofFramework;

  /** Not a {@link ClassValue}, through which the JDK's classes would keep an ended app alive. */
  private final Map<Class<?>, Kind> known = new ConcurrentHashMap<>();

  Kinds(Function<Class<?>, Kind> ofFramework) {
    this.ofFramework = ofFramework;
  }

  Kind of(@Nullable Object value) {
    if (value == null) {
      return Kind.PLAIN;
    }
    Kind kind = known.get(value.getClass());
    return kind != null ? kind : known.computeIfAbsent(value.getClass(), this::classify);
  }

  private Kind classify(Class<?> type) {
    if (Throwable.class.isAssignableFrom(type)) {
      return Kind.EXCEPTION;
    }
    return Principal.class.isAssignableFrom(type) ? Kind.LOGIN : ofFramework.apply(type);
  }
}
