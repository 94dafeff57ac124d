package dev.lissom.build.internal.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the files of a build are called.
 *
 * @param folder holds the files that have no pattern; it is empty or ends in a slash
 * @param patterns by the key of their setting
 * @param inputs the names that a config gives its pages and scripts
 * @param manifest where a manifest in Vite's format goes, if anywhere
 */
public record FileNames(
    String folder,
    Map<String, ConfigFunction> patterns,
    Map<Path, String> inputs,
    @Nullable String manifest) {
  public static final String ENTRIES = "entryFileNames";
  public static final String CHUNKS = "chunkFileNames";
  public static final String ASSETS = "assetFileNames";

  public static final String ADVICE =
      "Write a path below the output's folder, of letters, digits, `-`, `_`, `[name]`, `[hash]`"
          + " and `[ext]`, such as `\"js/[name].js\"`.";

  public static final FileNames USUAL = new FileNames("assets/", Map.of(), Map.of(), null);

  /** Whether files keep the names that the bundler gives them. */
  public boolean areUsual() {
    return folder.equals(USUAL.folder) && patterns.isEmpty();
  }

  /** Whether a path stays in the output's folder, and needs no escaping in a URL, CSS or HTML. */
  public static boolean isPlainPath(String path) {
    for (String name : path.split("/", -1)) {
      if (!name.matches("[\\w.@+~-]*[\\w@+~-]") || name.equals(".git") || name.equals(".lissom")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a text is such a path once its placeholders are filled in. */
  public static boolean isPattern(String text) {
    return isPlainPath(
        withoutDot(text).replaceAll("\\[(name|hash(:\\d\\d?)?|ext|extname|format)]", "x"));
  }

  public static String withoutDot(String path) {
    return path.startsWith("./") ? path.substring(2) : path;
  }

  FileNames withPattern(String key, ConfigFunction pattern) {
    Map<String, ConfigFunction> more = new HashMap<>(patterns);
    more.put(key, pattern);
    return new FileNames(folder, more, inputs, manifest);
  }

  FileNames withInput(Path file, String name) {
    Map<Path, String> more = new HashMap<>(inputs);
    more.put(file, name);
    return new FileNames(folder, patterns, more, manifest);
  }

  /** These names with one setting; null if it cannot have this value. */
  @Nullable FileNames with(String key, @Nullable Object value) {
    if (key.equals("manifest") && value instanceof Boolean isOn) {
      return new FileNames(folder, patterns, inputs, isOn ? ".vite/manifest.json" : null);
    }
    if (!(value instanceof String text)) {
      return null;
    }
    String path = withoutDot(text);
    if (key.equals("manifest")) {
      return isPlainPath(path) ? new FileNames(folder, patterns, inputs, path) : null;
    }
    if (!key.equals("assetsDir")) {
      return isPattern(text) ? withPattern(key, new ConfigFunction.Constant(text)) : null;
    }
    path = path.replaceFirst("/$|^\\.$", "");
    return path.isEmpty() || isPlainPath(path)
        ? new FileNames(path.isEmpty() ? "" : path + "/", patterns, inputs, manifest)
        : null;
  }
}
