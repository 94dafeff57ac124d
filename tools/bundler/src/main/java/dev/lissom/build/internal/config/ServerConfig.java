package dev.lissom.build.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.settings.ConfigFunction;
import dev.lissom.build.internal.settings.ServerSettingsBuilder;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the settings under {@code server} or {@code preview} in Vite's config. */
final class ServerConfig {
  private static final List<String> MISSING_IN_PROXY =
      List.of("xfwd", "ignorePath", "followRedirects", "forward");

  private final ConfigSettings config;
  private final String group;
  private final ServerSettingsBuilder server;

  ServerConfig(ConfigSettings config, String group, ServerSettingsBuilder server) {
    this.config = config;
    this.group = group;
    this.server = server;
  }

  void take(Object settings) {
    Values.properties(settings).forEach(this::setting);
  }

  /** The other keys tune Vite's own work. */
  private void setting(String key, @Nullable Object value) {
    if (value == null || value.equals(false)) {
      return;
    }
    switch (key) {
      case "port", "host", "headers", "origin" -> set(key, value);
      case "allowedHosts" -> allowedHosts(value);
      case "cors" ->
          Values.flat(Values.properties(value).getOrDefault("origin", true)).forEach(this::guest);
      case "proxy" -> Values.properties(value).forEach(this::proxy);
      case "https" ->
          config.ignoreInServer(
              group + ".https", "Lissom serves plain HTTP", "Open the address that it prints.");
      default -> {}
    }
  }

  private void allowedHosts(Object value) {
    if (value.equals(true)) {
      config.ignoreInServer(
          group + ".allowedHosts",
          "Lissom does not answer to every name, since any site could then read the sources",
          "List the names, as in `['.example.com']`.");
    } else {
      set("allowedHosts", value);
    }
  }

  /** Where Vite would let in every site, only those on this machine are. */
  private void guest(Object origin) {
    Pattern pattern = Values.pattern(origin);
    if (pattern != null) {
      server.addGuests(pattern);
    } else {
      set("cors", origin instanceof String && !origin.equals("*") ? origin : true);
    }
  }

  private void proxy(String path, @Nullable Object to) {
    Map<String, @Nullable Object> options = Values.properties(to);
    Object target = urlOf(options.getOrDefault("target", to));
    if (!set("proxy", Collections.singletonMap(path, target))) {
      return;
    }
    ConfigFunction rewrite =
        Values.isFunction(options.get("rewrite"))
            ? config.function(List.of(group, "proxy", path, "rewrite"))
            : null;
    Map<String, Map<String, String>> cookies =
        Map.of(
            "domain", replacements(options.get("cookieDomainRewrite")),
            "path", replacements(options.get("cookiePathRewrite")));
    if (!server.setOptions(path, rewrite, headersOf(options), cookies)) {
      config.ignoreInServer(
          group + ".proxy.headers",
          "A header of the proxy for `" + path + "` cannot be sent",
          "Write its name and its value in ASCII, on one line.");
    }
    if (options.containsKey("bypass")) {
      config.ignoreInServer(
          group + ".proxy.bypass",
          "A proxy's `bypass` is not run",
          "Choose the paths by a regular expression, as in `'^/api/(?!docs)'`.");
    }
    for (String option : MISSING_IN_PROXY) {
      if (!Values.flat(options.get(option)).isEmpty()) {
        config.ignoreInServer(
            group + ".proxy." + option,
            "A proxy's `" + option + "` has no effect in Lissom",
            "Do without it, or use `rewrite` and `headers`.");
      }
    }
  }

  /** A target may come in parts. */
  private static @Nullable Object urlOf(@Nullable Object target) {
    Map<String, @Nullable Object> parts = Values.properties(target);
    if (!(parts.getOrDefault("hostname", parts.get("host")) instanceof String host)) {
      return target;
    }
    String scheme = String.valueOf(parts.getOrDefault("protocol", "http")).replace(":", "");
    return scheme + "://" + host + (parts.containsKey("port") ? ":" + parts.get("port") : "");
  }

  private static Map<String, @Nullable Object> headersOf(Map<String, @Nullable Object> options) {
    Map<String, @Nullable Object> headers = new LinkedHashMap<>();
    if (options.get("auth") instanceof String login) {
      headers.put(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }
    headers.putAll(Values.properties(options.get("headers")));
    return headers;
  }

  /** A lone text replaces every value. */
  private static Map<String, String> replacements(@Nullable Object value) {
    Map<String, String> byOld = new LinkedHashMap<>();
    if (value instanceof String text) {
      byOld.put("*", text);
    }
    Values.properties(value).forEach((old, text) -> byOld.put(old, String.valueOf(text)));
    return byOld;
  }

  private boolean set(String key, Object value) {
    return config.set(group + "." + key, group, Map.of(key, value));
  }
}
