package dev.lissom.build.internal.esbuild;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of the protocol. A field that is absent reads as empty. */
record Fields(Map<String, @Nullable Object> values) {
  Fields() {
    this(new HashMap<>());
  }

  static Fields command(String name) {
    return new Fields().with("command", name);
  }

  @SuppressWarnings("unchecked") // The protocol's keys are always strings.
  static Fields of(@Nullable Object value) {
    return value instanceof Map ? new Fields((Map<String, @Nullable Object>) value) : new Fields();
  }

  Fields with(String key, @Nullable Object value) {
    values.put(key, value);
    return this;
  }

  boolean has(String key) {
    return values.get(key) != null;
  }

  boolean flag(String key) {
    return values.get(key) instanceof Boolean flag && flag;
  }

  /** The number, or -1. */
  int number(String key) {
    return values.get(key) instanceof Integer number ? number : -1;
  }

  String text(String key) {
    return values.get(key) instanceof String text ? text : "";
  }

  byte[] bytes(String key) {
    return values.get(key) instanceof byte[] bytes ? bytes : new byte[0];
  }

  Fields object(String key) {
    return of(values.get(key));
  }

  List<?> list(String key) {
    return values.get(key) instanceof List<?> list ? list : List.of();
  }
}
