package dev.lissom.build.internal.settings;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the server of {@code dev} or of {@code preview} answers.
 *
 * @param host null for loopback
 * @param port null for the command's usual one
 * @param headers are added to every file and page
 * @param allowedHosts further names to answer to; one with a dot in front has its subdomains too
 * @param guests match the origins of other servers whose pages may load the files
 * @param origin what those pages find this server at, or empty
 * @param proxy by the start of a path, or by a regular expression that starts with a caret
 */
public record ServerSettings(
    @Nullable String host,
    @Nullable Integer port,
    Map<String, String> headers,
    List<String> allowedHosts,
    List<Pattern> guests,
    String origin,
    Map<String, BackEnd> proxy) {
  public static final int HIGHEST_PORT = 65_535;

  /** Of the servers on the user's own machine. */
  public static final String LOCAL_ORIGINS =
      "^https?://(([^/]+\\.)?localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?$";

  /**
   * Where requests are forwarded to.
   *
   * @param rewrite takes and gives a path with its query
   * @param takesAnyEnding whether the rule for {@code /api} takes {@code /api2} too, as in Vite
   * @param headers are set on each request
   * @param cookies by a cookie's attribute in small letters, its new value by the old one or by
   *     {@code *}; an empty one removes the attribute
   */
  public record BackEnd(
      URI url,
      @Nullable ConfigFunction rewrite,
      boolean takesAnyEnding,
      Map<String, String> headers,
      Map<String, Map<String, String>> cookies) {
    public BackEnd(URI url) {
      this(url, null, /* takesAnyEnding= */ false, Map.of(), Map.of());
    }
  }

  /** Stops the engines that rewriting has started. */
  public void close() {
    for (BackEnd backEnd : proxy.values()) {
      if (backEnd.rewrite != null) {
        backEnd.rewrite.close();
      }
    }
  }

  /** Whether the setting {@code proxy} would take this path and this back end. */
  public static boolean isProxy(String path, String url) {
    return new ServerSettingsBuilder().proxy(Map.of(path, url));
  }
}
