package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a plugin that loads styles, and spells the plain strings of {@code image-set()} as {@code
 * url()}, which is all that esbuild follows.
 */
final class ImageSetPlugin implements Plugin {
  private static final String FUNCTION = "image-set(";

  private final Plugin styles;

  ImageSetPlugin(Plugin styles) {
    this.styles = styles;
  }

  @Override
  public @Nullable String resolveFilter() {
    return styles.resolveFilter();
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    return styles.resolve(request, resolver);
  }

  @Override
  public Map<String, String> loadFilters() {
    return styles.loadFilters();
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    Loaded loaded = styles.load(module);
    if (loaded == null) {
      Path file = Path.of(module.path());
      String css = new String(Files.readAllBytes(file), UTF_8);
      return css.contains(FUNCTION)
          ? new Loaded(withUrls(css), "default", requireNonNull(file.getParent()))
          : null;
    }
    return withUrls(loaded);
  }

  static Loaded withUrls(Loaded loaded) {
    return loaded.loader().endsWith("css") && loaded.contents().contains(FUNCTION)
        ? new Loaded(
            withUrls(loaded.contents()), loaded.loader(), loaded.directory(), loaded.page())
        : loaded;
  }

  private static String withUrls(String css) {
    StringBuilder out = new StringBuilder();
    // How deep in brackets, counted from those of an image set; zero outside one.
    int depth = 0;
    for (int at = 0, end; at < css.length(); at = end) {
      char c = css.charAt(at);
      end = endOfToken(css, at);
      boolean isImage = depth == 1 && (c == '"' || c == '\'');
      out.append(isImage ? "url(" : "").append(css, at, end).append(isImage ? ")" : "");
      if (c == '(' && (depth > 0 || css.startsWith(FUNCTION, end - FUNCTION.length()))) {
        depth++;
      } else if (c == ')' && depth > 0) {
        depth--;
      }
    }
    return out.toString();
  }

  /** A comment, a string, an escape, or else one character. */
  private static int endOfToken(String css, int start) {
    char c = css.charAt(start);
    int end = start + (c == '\\' ? 2 : 1);
    if (css.startsWith("/*", start)) {
      int close = css.indexOf("*/", start + 2);
      end = close < 0 ? css.length() : close + 2;
    } else if (c == '"' || c == '\'') {
      while (end < css.length() && css.charAt(end) != c && css.charAt(end) != '\n') {
        end += css.charAt(end) == '\\' ? 2 : 1;
      }
      end++;
    }
    return Math.min(end, css.length());
  }
}
