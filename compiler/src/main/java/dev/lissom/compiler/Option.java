package dev.lissom.compiler;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each compile option: its key in Svelte's JSON form, and the values that it takes there. */
enum Option {
  FILENAME("filename", String.class),
  ROOT_DIR("rootDir", String.class),
  GENERATE("generate", List.of("client", "server", false)),
  DEV("dev", Boolean.class),
  HMR("hmr", Boolean.class),
  ASYNC("experimental.async", Boolean.class),
  EXTENSIONS("extensions", Boolean.class),
  RUNES("runes", Boolean.class),
  NAME("name", String.class),
  NAMESPACE("namespace", List.of("html", "svg", "mathml")),
  CUSTOM_ELEMENT("customElement", Boolean.class),
  CSS("css", List.of("external", "injected")),
  CSS_HASH("cssHash", CompileOptions.CssHash.class),
  FRAGMENTS("fragments", List.of("html", "tree")),
  PRESERVE_COMMENTS("preserveComments", Boolean.class),
  PRESERVE_WHITESPACE("preserveWhitespace", Boolean.class),
  DISCLOSE_VERSION("discloseVersion", Boolean.class),
  ACCESSORS("accessors", Boolean.class),
  IMMUTABLE("immutable", Boolean.class),
  COMPONENT_API("compatibility.componentApi", List.of(4, 5)),
  WARNING_FILTER("warningFilter", CompileOptions.WarningFilter.class),
  SOURCEMAP("sourcemap", SourceMap.class),
  OUTPUT_FILENAME("outputFilename", String.class),
  CSS_OUTPUT_FILENAME("cssOutputFilename", String.class),
  /** Accepted so that existing settings work; no syntax tree is ever returned. */
  MODERN_AST("modernAst", Boolean.class);

  final String key;
  private final Class<?> type;

  @SuppressWarnings("ImmutableEnumChecker") // Always an immutable list of immutable values.
  private final List<?> choices;

  Option(String key, Class<?> type) {
    this.key = key;
    this.type = type;
    this.choices = List.of();
  }

  Option(String key, List<?> choices) {
    this.key = key;
    this.type = Object.class;
    this.choices = choices;
  }

  static @Nullable Option withKey(String key) {
    for (Option option : values()) {
      if (option.key.equals(key)) {
        return option;
      }
    }
    return null;
  }

  boolean accepts(Object value) {
    return type.isInstance(value) && (choices.isEmpty() || choices.contains(value));
  }

  /** How to give this option a value that it accepts. */
  String advice() {
    if (type == Boolean.class) {
      return "Use true or false";
    }
    if (type == String.class) {
      return "Use a string";
    }
    if (type == SourceMap.class) {
      return "Use a parsed version 3 source map, with `sources` and valid `mappings`";
    }
    if (choices.isEmpty()) {
      return "It is a function, so set it through the Java API";
    }
    StringBuilder advice = new StringBuilder("Use ");
    for (int i = 0; i < choices.size(); i++) {
      advice.append(i == 0 ? "" : i < choices.size() - 1 ? ", " : " or ");
      advice.append(describe(choices.get(i)));
    }
    return advice.toString();
  }

  static String describe(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
    }
    if (value instanceof Collection) {
      return "an array";
    }
    boolean isPlain = value == null || value instanceof Boolean || value instanceof Number;
    return isPlain ? String.valueOf(value) : "this object";
  }
}
