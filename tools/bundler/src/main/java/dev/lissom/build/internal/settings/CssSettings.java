package dev.lissom.build.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * How styles are made into plain CSS.
 *
 * @param options of {@code scss}, {@code sass}, {@code less} and {@code stylus}, as JSON, with
 *     absolute paths
 * @param postcss null to search from the project's root
 */
public record CssSettings(
    Map<String, Map<String, Object>> options, Preprocess preprocess, @Nullable Postcss postcss) {
  public static final CssSettings DEFAULTS = new CssSettings(Map.of(), Preprocess.LANG, null);

  static final String ADVICE =
      "Give `scss`, `sass`, `less`, `stylus`, `postcss` or `preprocess`, as in"
          + " `{ \"scss\": { \"additionalData\": \"@use '$lib/theme' as *;\" } }`.";

  private static final String LOAD_PATHS = "loadPaths";
  private static final Set<String> LANGUAGES = Set.of("scss", "sass", "less", "stylus", "styl");

  /** Which of the components' styles PostCSS sees before they are scoped. */
  public enum Preprocess {
    /** Those with a {@code lang}. */
    LANG,
    /** All, as with {@code vitePreprocess}. */
    ALL,
    /** All, and the attributes {@code global}, {@code src} and {@code type} count. */
    SVELTE_PREPROCESS
  }

  /**
   * Where PostCSS's config comes from.
   *
   * @param path a config file, or a folder to search from; with a module, the file that errors name
   * @param module the source of a module whose default export is the config, or a promise of it
   * @param standIns what replaces the packages that the module imports, as for a {@code NodeHost}
   */
  public record Postcss(
      Path path, @Nullable String module, BiFunction<String, String, @Nullable String> standIns) {}

  /** Whether a language has such an option here. */
  public static boolean isOption(String language, String name) {
    return LANGUAGES.contains(language) && typeOf(language, name) != null;
  }

  CssSettings withPostcss(Postcss other) {
    return new CssSettings(options, preprocess, other);
  }

  public Map<String, Object> optionsOf(String language) {
    return options.getOrDefault(fullName(language), Map.of());
  }

  /** An option that is a list of strings. */
  public List<String> list(String language, String name) {
    return optionsOf(language).get(name) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** These settings with those of a JSON object added; null if it is not a right one. */
  @Nullable CssSettings with(@Nullable Object json, Path directory) {
    if (!(json instanceof Map<?, ?> given)) {
      return null;
    }
    Map<String, Map<String, Object>> more = new HashMap<>(options);
    Preprocess styles = preprocess;
    Postcss config = postcss;
    for (Map.Entry<?, ?> entry : given.entrySet()) {
      String key = String.valueOf(entry.getKey());
      Object value = entry.getValue();
      if (key.equals("preprocess") && value instanceof Boolean isAll) {
        styles = isAll ? Preprocess.ALL : Preprocess.LANG;
      } else if (key.equals("preprocess") && "svelte-preprocess".equals(value)) {
        styles = Preprocess.SVELTE_PREPROCESS;
      } else if (key.equals("postcss") && value instanceof String path) {
        config = new Postcss(directory.resolve(path).normalize(), null, (name, importer) -> null);
      } else {
        Map<String, Object> merged = merged(key, value, directory);
        if (merged == null) {
          return null;
        }
        more.put(fullName(key), merged);
      }
    }
    return new CssSettings(more, styles, config);
  }

  private @Nullable Map<String, Object> merged(
      String language, @Nullable Object json, Path directory) {
    if (!LANGUAGES.contains(language) || !(json instanceof Map<?, ?> given)) {
      return null;
    }
    Map<String, Object> merged = new LinkedHashMap<>(optionsOf(language));
    for (Map.Entry<?, ?> option : given.entrySet()) {
      String name = String.valueOf(option.getKey());
      Object value = option.getValue();
      Class<?> type = typeOf(language, name);
      if (type == null || value == null || !type.isInstance(value)) {
        return null;
      }
      if (value instanceof List<?> items && !items.stream().allMatch(String.class::isInstance)) {
        return null;
      }
      if (value instanceof List<?> items && !name.equals("silenceDeprecations")) {
        List<Object> paths = new ArrayList<>(list(language, LOAD_PATHS));
        items.forEach(path -> paths.add(directory.resolve((String) path).normalize().toString()));
        merged.put(LOAD_PATHS, paths);
      } else {
        merged.put(name, value);
      }
    }
    return merged;
  }

  private static String fullName(String language) {
    return language.equals("styl") ? "stylus" : language;
  }

  private static @Nullable Class<?> typeOf(String language, String name) {
    boolean isLess = language.equals("less");
    boolean isSass = language.equals("scss") || language.equals("sass");
    return switch (name) {
      case "additionalData", "prependData" -> String.class;
      case LOAD_PATHS, "includePaths", "paths" -> List.class;
      case "silenceDeprecations" -> isSass ? List.class : null;
      case "quietDeps" -> isSass ? Boolean.class : null;
      case "define" -> isLess || isSass ? null : Map.class;
      case "globalVars", "modifyVars" -> isLess ? Map.class : null;
      case "javascriptEnabled" -> isLess ? Boolean.class : null;
      case "math" -> isLess ? String.class : null;
      default -> null;
    };
  }
}
