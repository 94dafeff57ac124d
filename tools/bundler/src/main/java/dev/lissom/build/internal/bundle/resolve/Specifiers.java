package dev.lissom.build.internal.bundle.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Facts about the strings by which modules name each other. */
public final class Specifiers {
  /** After a component's path, it names the component's CSS. */
  public static final String STYLE_SUFFIX = "?style";

  private Specifiers() {}

  /** The package that a bare specifier names; null for a path, a URL or anything else. */
  public static @Nullable String packageName(String specifier) {
    if (specifier.isEmpty()
        || "./\\#$~".indexOf(specifier.charAt(0)) >= 0
        || specifier.startsWith("@/")
        || specifier.contains(":")) {
      return null;
    }
    String path = withoutSuffix(specifier);
    int slash = path.indexOf('/', path.startsWith("@") ? path.indexOf('/') + 1 : 0);
    return slash < 0 ? path : path.substring(0, slash);
  }

  /** Whether a path with forward slashes leads into an installed package. */
  public static boolean isInPackage(String path) {
    return path.startsWith("node_modules/") || path.contains("/node_modules/");
  }

  public static boolean isInPackage(Path file) {
    return isInPackage(file.toString().replace(File.separatorChar, '/'));
  }

  /** The start of such a path that names the package's own folder. */
  public static String packageFolder(String path) {
    int start = path.lastIndexOf("node_modules/") + "node_modules/".length();
    return path.substring(0, start) + requireNonNullElse(packageName(path.substring(start)), "");
  }

  /** What the one star of a pattern stands for, if it has one; null if it does not match. */
  public static @Nullable String wildPart(String pattern, String specifier) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(specifier) ? "" : null;
    }
    String end = pattern.substring(star + 1);
    boolean matches =
        specifier.length() >= pattern.length()
            && specifier.startsWith(pattern.substring(0, star))
            && specifier.endsWith(end);
    return matches ? specifier.substring(star, specifier.length() - end.length()) : null;
  }

  /** Whether it has a scheme or a host. One letter before a colon is a Windows drive. */
  public static boolean isUrl(String specifier) {
    int colon = specifier.indexOf(':');
    int slash = specifier.indexOf('/');
    return specifier.startsWith("//") || (colon > 1 && (slash < 0 || colon < slash));
  }

  /** Without its query and fragment. */
  public static String withoutSuffix(String specifier) {
    for (int i = 1; i < specifier.length(); i++) {
      if (specifier.charAt(i) == '?' || specifier.charAt(i) == '#') {
        return specifier.substring(0, i);
      }
    }
    return specifier;
  }

  /** The file that a URL's path names in a folder, or null. */
  public static @Nullable Path fileAt(Path folder, String urlPath) {
    try {
      String path = urlPath.startsWith("/") ? urlPath.substring(1) : urlPath;
      Path file = folder.resolve(path).normalize();
      if (!Files.isRegularFile(file) && path.contains("%")) {
        file = folder.resolve(URLDecoder.decode(path.replace("+", "%2B"), UTF_8)).normalize();
      }
      return Files.isRegularFile(file) ? file : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** A filter of esbuild's for the start of a path that does not begin with this text. */
  public static String filterWithout(String start) {
    String filter = "";
    for (int end = start.length(); end > 0; end = start.offsetByCodePoints(end, -1)) {
      String c = "\\x{" + Integer.toHexString(start.codePointBefore(end)) + "}";
      filter = "(?:[^" + c + "]" + (filter.isEmpty() ? "" : "|" + c + filter) + ")";
    }
    return "^" + filter;
  }

  /** A filter of esbuild's that matches the text itself. */
  public static String literalFilter(String text) {
    return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }
}
