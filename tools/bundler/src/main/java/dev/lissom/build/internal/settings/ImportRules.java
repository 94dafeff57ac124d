package dev.lissom.build.internal.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What an import may name, and what it then gives.
 *
 * @param extensions those that a specifier may leave out, in the order in which they are tried
 * @param assets matches the whole paths of further files whose import gives a URL
 * @param rewrites aliases that are regular expressions; the first that matches applies
 * @param conditions further conditions of packages' exports
 * @param externals the specifiers that are left to the browser
 */
public record ImportRules(
    List<String> extensions,
    List<Pattern> assets,
    List<Rewrite> rewrites,
    List<String> conditions,
    List<String> externals) {
  public static final ImportRules USUAL =
      new ImportRules(
          List.of(".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  /** The replacement is in Java's spelling. */
  public record Rewrite(Pattern find, String replacement) {}

  /** Whether the settings make an asset of this file. */
  public boolean isAsset(Path file) {
    String path = file.toString().replace(File.separatorChar, '/');
    for (Pattern pattern : assets) {
      if (pattern.matcher(path).find()) {
        return true;
      }
    }
    return false;
  }
}
