package dev.lissom.build.internal.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The packages of tools that a config may import. Most need not be run, or even installed: a call
 * of one gives a note of the call, which Lissom then reads.
 */
final class ToolPackages {
  static final String SVELTE = "@sveltejs/vite-plugin-svelte";
  static final String PREPROCESS = "svelte-preprocess";

  /** Those whose work Lissom does anyway. */
  private static final Set<String> BUILT_IN =
      Set.of(
          SVELTE,
          "@sveltejs/vite-plugin-svelte-inspector",
          "@tailwindcss/vite",
          "@testing-library/svelte/vite",
          PREPROCESS,
          "vite",
          "vite-plugin-top-level-await",
          "vite-tsconfig-paths");

  private static final Set<String> VITE = Set.of("vite", "vite-plus", "vitest/config");

  private static final List<String> MARKS =
      List.of(
          "vite",
          "rollup",
          "rolldown",
          "unplugin",
          "preprocess",
          "mdsvex",
          "@sveltejs/adapter-",
          "svelte-adapter-",
          "@melt-ui/pp");

  private static final List<String> POSTCSS_MARKS =
      List.of("postcss", "tailwindcss", "autoprefixer", "cssnano");

  /**
   * The words in the names of those that a page does without: they report, compress, lint, package
   * or serve. Others do what Lissom does too, or fail the build at their first import.
   */
  private static final Pattern DISPENSABLE =
      Pattern.compile(
          "\\b(adapter|analy[sz]er|babel|banner|basic-ssl|biome|brotli|checker|codecov|commonjs"
              + "|compress\\w*|css-injected-by-js|dev-?tools|dts|electron|\\w*lint\\d?"
              + "|gzip|image-optimizer|imagemin|inspect\\w*|istanbul|kit|laravel|legacy|license"
              + "|mdsvex|minify|mkcert|mock|node-resolve|obfuscat\\w+|plugin-json|progress|purge\\w*"
              + "|pwa|qrcode|(live)?reload|remove-console|restart|ruby|sentry|singlefile|sitemap"
              + "|stats|strip|terser|typescript|visualizer|vitest|wasm|zip"
              + "|preprocess-(esbuild|less|postcss|sass))\\b");

  private static final String COPYING = "Put the files that it copies in `public/`.";
  private static final String STYLING = "Write its style sheet before the build, and import that.";

  /** What to do instead of those whose work a page needs, and is not done in hooks that run. */
  private static final Map<String, String> NEEDED =
      Map.of(
          "rollup-plugin-copy", COPYING,
          "vite-plugin-static-copy", COPYING,
          "unocss/vite", STYLING,
          "@unocss/vite", STYLING,
          "vite-plugin-windicss", STYLING);

  private ToolPackages() {}

  /** Whether it is a package of {@link #contains} that is loaded, so that its hooks can run. */
  static boolean isRun(String specifier) {
    return hasAny(specifier, MARKS)
        && contains(specifier)
        && !isVite(specifier)
        && !isBuiltIn(specifier)
        && !NEEDED.containsKey(specifier)
        && !DISPENSABLE.matcher(specifier).find();
  }

  static boolean isForPolyfills(String specifier) {
    return specifier.contains("polyfill") && specifier.contains("node");
  }

  /** The way round a plugin that a page needs and that cannot run; null for any other. */
  static @Nullable String neededFor(String specifier) {
    return NEEDED.get(specifier);
  }

  static boolean isVite(String specifier) {
    return VITE.contains(specifier);
  }

  static boolean isBuiltIn(String specifier) {
    return BUILT_IN.contains(specifier);
  }

  /** Plugins and preprocessors are named after what they plug into. */
  static boolean contains(String specifier) {
    if (specifier.startsWith(".") || specifier.startsWith("/") || specifier.endsWith(".json")) {
      return false;
    }
    return hasAny(specifier, MARKS) || hasAny(specifier, POSTCSS_MARKS);
  }

  static boolean isForPostcss(String specifier) {
    return hasAny(specifier, POSTCSS_MARKS) && !hasAny(specifier, MARKS);
  }

  private static boolean hasAny(String specifier, List<String> marks) {
    for (String mark : marks) {
      if (specifier.contains(mark)) {
        return true;
      }
    }
    return false;
  }
}
