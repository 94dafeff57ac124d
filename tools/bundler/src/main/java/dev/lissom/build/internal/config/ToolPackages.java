package dev.lissom.build.internal.config;

import java.util.List;
import java.util.Set;

/**
 * The packages that a config may import without their being run, or even installed. A call of one
 * gives a note of the call, which Lissom then reads.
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

  private ToolPackages() {}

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
