package dev.lissom.compiler;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.DeprecationCode;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.NearestKey;
import dev.lissom.compiler.internal.diagnostic.OptionCode;
import dev.lissom.compiler.internal.source.InputMap;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The options that have been set, each validated as it comes in. */
final class OptionValues {
  private final EnumMap<Option, Object> values = new EnumMap<>(Option.class);

  /** By code, so that their order does not depend on that of the options. */
  private final Map<String, Finding> warnings = new TreeMap<>();

  OptionValues copy() {
    OptionValues copy = new OptionValues();
    copy.values.putAll(values);
    copy.warnings.putAll(warnings);
    return copy;
  }

  @Nullable Object get(Option option) {
    return values.get(option);
  }

  @Nullable String text(Option option) {
    return (String) values.get(option);
  }

  boolean is(Option option, Object value) {
    return value.equals(values.get(option));
  }

  Collection<Finding> warnings() {
    return warnings.values();
  }

  void put(Option option, @Nullable Object value) {
    if (value == null || !option.accepts(value) || !hasValidMappings(value)) {
      throw invalid(option.key, value, option.advice());
    }
    values.put(option, value);
    if (option == Option.ACCESSORS) {
      warn(DeprecationCode.OPTIONS_DEPRECATED_ACCESSORS);
    } else if (option == Option.IMMUTABLE) {
      warn(DeprecationCode.OPTIONS_DEPRECATED_IMMUTABLE);
    } else if (option == Option.COMPONENT_API) {
      warnings.remove(DeprecationCode.OPTIONS_DEPRECATED_COMPONENT_API.id());
      if (value.equals(4)) {
        warn(DeprecationCode.OPTIONS_DEPRECATED_COMPONENT_API);
      }
    }
  }

  /** Sets an option as JSON spells it. A dot in the key reaches into a group. */
  void set(String key, @Nullable Object value) {
    Option option = Option.withKey(key);
    if (option == null) {
      setOther(key, value);
    } else if (value == null && (option == Option.RUNES || option == Option.SOURCEMAP)) {
      values.remove(option);
    } else if (option == Option.GENERATE && ("dom".equals(value) || "ssr".equals(value))) {
      String renamed = "dom".equals(value) ? "client" : "server";
      warn(OptionCode.OPTIONS_RENAMED_SSR_DOM, String.valueOf(value), renamed);
      put(option, renamed);
    } else if (option == Option.SOURCEMAP && value instanceof Map<?, ?> json) {
      SourceMap map = MapJson.read(json);
      put(option, map == null ? json : map);
    } else if (value instanceof Number number && number.doubleValue() == number.intValue()) {
      put(option, number.intValue());
    } else {
      put(option, value);
    }
  }

  private void setOther(String key, @Nullable Object value) {
    switch (key) {
      case "experimental", "compatibility" -> {
        if (!(value instanceof Map<?, ?> group)) {
          throw invalid(key, value, "Use an object");
        }
        for (Map.Entry<?, ?> entry : group.entrySet()) {
          set(key + "." + entry.getKey(), entry.getValue());
        }
      }
      case "experimental.customRenderer" ->
          throw invalid(key, value, "Remove it: Lissom does not compile for custom renderers");
      case "enableSourcemap" -> warn(OptionCode.OPTIONS_REMOVED_ENABLE_SOURCEMAP);
      case "hydratable" -> warn(OptionCode.OPTIONS_REMOVED_HYDRATABLE);
      case "loopGuardTimeout" -> warn(OptionCode.OPTIONS_REMOVED_LOOP_GUARD_TIMEOUT);
      case "legacy" -> throw removed(key, "Use `compatibility.componentApi` instead");
      case "format" -> throw removed(key, "Remove it: the output is always an ES module");
      case "tag" -> throw removed(key, "Write `<svelte:options customElement=\"my-tag\" />`");
      case "sveltePath" -> throw removed(key, "Give `svelte` an alias in the bundler instead");
      case "errorMode", "varsReport" -> throw removed(key, "Remove it");
      default -> throw unrecognised(key);
    }
  }

  private static boolean hasValidMappings(Object value) {
    return !(value instanceof SourceMap map)
        || InputMap.decode(map.mappings(), map.sources().size(), map.names().size()) != null;
  }

  private void warn(Code code, String... details) {
    warnings.put(code.id(), new Finding(code, Span.NOWHERE, Span.NOWHERE, List.of(details)));
  }

  private static CompileException invalid(String key, @Nullable Object value, String advice) {
    return error(OptionCode.OPTIONS_INVALID_VALUE, key, Option.describe(value), advice);
  }

  private static CompileException removed(String key, String advice) {
    return error(OptionCode.OPTIONS_REMOVED, key, advice);
  }

  private static CompileException unrecognised(String key) {
    List<String> known = new ArrayList<>();
    for (Option option : Option.values()) {
      known.add(option.key);
    }
    if (key.indexOf('.') < 0) {
      known.add("experimental");
      known.add("compatibility");
    }
    return error(OptionCode.OPTIONS_UNRECOGNISED, key, NearestKey.advice(key, known));
  }

  private static CompileException error(OptionCode code, String... details) {
    return Findings.toException(code.anywhere(details), null, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionValues that
        && values.equals(that.values)
        && warnings.equals(that.warnings);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    List<String> pairs = new ArrayList<>();
    for (Map.Entry<Option, Object> entry : values.entrySet()) {
      pairs.add(entry.getKey().key + "=" + entry.getValue());
    }
    return pairs.toString();
  }
}
