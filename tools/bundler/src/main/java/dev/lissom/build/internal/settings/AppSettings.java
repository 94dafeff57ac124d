package dev.lissom.build.internal.settings;

import dev.lissom.build.internal.json.JsonText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How an app is bundled and served.
 *
 * @param aliases what replaces the start of a specifier: an absolute path or a package
 * @param base where the app is served: a path or URL that ends in a slash, or {@code ./}
 * @param envPrefixes how the names of the variables that reach the browser begin
 * @param defines the JSON or name that replaces each global name in scripts
 * @param binaries native tools to use instead of the embedded ones, by name
 * @param mode chooses the {@code .env} files; null for that of the command
 */
public record AppSettings(
    Map<String, String> aliases,
    String base,
    ServerSettings server,
    ServerSettings preview,
    List<String> envPrefixes,
    Map<String, String> defines,
    Map<String, Path> binaries,
    Layout layout,
    ImportRules imports,
    @Nullable String mode,
    CssSettings css) {

  public static final String RELATIVE_BASE = "./";

  /** Is defined where a config writes the base in another way than it is stored. */
  public static final String BASE_URL = "import.meta.env.BASE_URL";

  public static AppSettings defaults() {
    ServerSettings server = new ServerSettingsBuilder().build();
    return new AppSettings(
        Map.of(),
        "/",
        server,
        server,
        List.of("VITE_"),
        Map.of(),
        Map.of(),
        Layout.USUAL,
        ImportRules.USUAL,
        null,
        CssSettings.DEFAULTS);
  }

  /** These settings with a base from {@link #normalBase}. */
  public AppSettings withBase(String other) {
    Map<String, String> kept = new LinkedHashMap<>(defines);
    if (!other.equals(base)) {
      kept.remove(BASE_URL);
    }
    return new AppSettings(
        aliases, other, server, preview, envPrefixes, kept, binaries, layout, imports, mode, css);
  }

  /** These settings with an origin in front of every address, which scripts do not see. */
  public AppSettings withOrigin(String origin) {
    Map<String, String> more = new LinkedHashMap<>(defines);
    more.putIfAbsent(BASE_URL, JsonText.of(base));
    return new AppSettings(
        aliases,
        origin + base,
        server,
        preview,
        envPrefixes,
        more,
        binaries,
        layout,
        imports,
        mode,
        css);
  }

  public AppSettings withLayout(Layout other) {
    return new AppSettings(
        aliases, base, server, preview, envPrefixes, defines, binaries, other, imports, mode, css);
  }

  public AppSettings withMode(String other) {
    return new AppSettings(
        aliases,
        base,
        server,
        preview,
        envPrefixes,
        defines,
        binaries,
        layout,
        imports,
        other,
        css);
  }

  /** Whether it can be part of the name of an {@code .env} file, where {@code local} is taken. */
  public static boolean isMode(String name) {
    return name.matches("[\\w.:-]+") && !name.equals("local");
  }

  /** These settings with an alias, unless they have one of that name. */
  public AppSettings withDefaultAlias(String name, String target) {
    Map<String, String> more = new LinkedHashMap<>(aliases);
    more.putIfAbsent(name, target);
    return new AppSettings(
        more, base, server, preview, envPrefixes, defines, binaries, layout, imports, mode, css);
  }

  /** A base as it is stored, or null if the text cannot be one. */
  public static @Nullable String normalBase(String text) {
    if (text.isEmpty() || text.equals(".") || text.equals(RELATIVE_BASE)) {
      return RELATIVE_BASE;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || "\"'`<>\\?#&()".indexOf(text.charAt(i)) >= 0) {
        return null;
      }
    }
    boolean isAbsolute =
        text.startsWith("/") || text.startsWith("https://") || text.startsWith("http://");
    if (!isAbsolute && (text.startsWith(".") || text.contains(":"))) {
      return null;
    }
    return (isAbsolute ? "" : "/") + text + (text.endsWith("/") ? "" : "/");
  }
}
