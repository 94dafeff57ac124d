package dev.lissom.build.internal.config;

import dev.lissom.build.internal.settings.ServerSettingsBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the settings under {@code server} or {@code preview} in Vite's config. */
final class ServerConfig {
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
    if (set("proxy", Collections.singletonMap(path, options.getOrDefault("target", to)))
        && Values.isFunction(options.get("rewrite"))) {
      server.setRewrite(path, config.function(List.of(group, "proxy", path, "rewrite")));
    }
    if (options.containsKey("bypass")) {
      config.ignoreInServer(
          group + ".proxy.bypass",
          "A proxy's `bypass` is not run",
          "Choose the paths by a regular expression, as in `'^/api/(?!docs)'`.");
    }
  }

  private boolean set(String key, Object value) {
    return config.set(group + "." + key, group, Map.of(key, value));
  }
}
