package dev.lissom.build.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.settings.ServerSettings.BackEnd;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Collects the {@link ServerSettings} of one command from JSON values. */
public final class ServerSettingsBuilder {
  static final String ADVICE =
      "Give `port`, `host`, `headers`, `allowedHosts`, `cors`, `origin` or `proxy`, as in"
          + " `{ \"port\": 3000, \"cors\": [\"http://localhost:8080\"] }`.";

  private @Nullable String host;
  private @Nullable Integer port;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final List<String> allowedHosts = new ArrayList<>();
  private final List<Pattern> guests = new ArrayList<>();
  private String origin = "";
  private final Map<String, BackEnd> proxy = new LinkedHashMap<>();

  ServerSettingsBuilder() {}

  /** Only a config can state a regular expression. */
  public void addGuests(Pattern origins) {
    guests.add(origins);
  }

  /**
   * Makes a rule one of Vite's. The path must have its back end already.
   *
   * @return false if one of the headers cannot be sent, and is left out
   */
  public boolean setOptions(
      String path,
      @Nullable ConfigFunction rewrite,
      Map<String, @Nullable Object> headers,
      Map<String, Map<String, String>> cookies) {
    URI url = requireNonNull(proxy.get(path)).url();
    Map<String, String> sent = new LinkedHashMap<>();
    proxy.put(path, new BackEnd(url, rewrite, /* takesAnyEnding= */ true, sent, cookies));
    return addHeaders(sent, headers);
  }

  /** False if it is no object of right settings. */
  boolean setAll(@Nullable Object value) {
    return value instanceof Map<?, ?> settings
        && settings.entrySet().stream()
            .allMatch(each -> set(String.valueOf(each.getKey()), each.getValue()));
  }

  boolean proxy(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> rules)) {
      return false;
    }
    for (Map.Entry<?, ?> rule : rules.entrySet()) {
      String path = String.valueOf(rule.getKey());
      URI url = address(rule.getValue(), Set.of("http", "https", "ws", "wss"));
      if (url == null || !(path.startsWith("/") || isRegex(path))) {
        return false;
      }
      proxy.put(path, new BackEnd(url));
    }
    return true;
  }

  ServerSettings build() {
    return new ServerSettings(host, port, headers, allowedHosts, guests, origin, proxy);
  }

  /** What is not set is taken from the others, but for the port and the origin. */
  ServerSettings buildOver(ServerSettings others) {
    return new ServerSettings(
        host != null ? host : others.host(),
        port,
        headers.isEmpty() ? others.headers() : headers,
        allowedHosts.isEmpty() ? others.allowedHosts() : allowedHosts,
        guests.isEmpty() ? others.guests() : guests,
        origin,
        proxy.isEmpty() ? others.proxy() : proxy);
  }

  private boolean set(String key, @Nullable Object value) {
    return switch (key) {
      case "port" -> port(value);
      case "host" -> host(value);
      case "headers" -> addHeaders(headers, value);
      case "allowedHosts" -> AppSettingsBuilder.addAll(allowedHosts, value);
      case "cors" -> cors(value);
      case "origin" -> origin(value);
      case "proxy" -> proxy(value);
      default -> false;
    };
  }

  /** A config often takes it from a variable, as text. */
  private boolean port(@Nullable Object value) {
    String digits = String.valueOf(value);
    if (!digits.matches("\\d{1,5}") || Integer.parseInt(digits) > ServerSettings.HIGHEST_PORT) {
      return false;
    }
    port = Integer.valueOf(digits);
    return true;
  }

  private boolean host(@Nullable Object value) {
    if (value instanceof Boolean isOpen) {
      host = isOpen ? "0.0.0.0" : null;
    } else if (value instanceof String name && !name.isBlank()) {
      host = name.equals("localhost") ? null : name;
    } else {
      return false;
    }
    return true;
  }

  private static boolean addHeaders(Map<String, String> headers, @Nullable Object value) {
    if (!(value instanceof Map<?, ?> given)) {
      return false;
    }
    boolean areRight = true;
    for (Map.Entry<?, ?> header : given.entrySet()) {
      String name = String.valueOf(header.getKey());
      List<?> values =
          header.getValue() instanceof List<?> list
              ? list
              : List.of(String.valueOf(header.getValue()));
      String text = String.join(", ", values.stream().map(String::valueOf).toList());
      if (name.matches("[\\w-]+") && text.matches("[\\t -~]*")) {
        headers.put(name, text);
      } else {
        areRight = false;
      }
    }
    return areRight;
  }

  private boolean cors(@Nullable Object value) {
    if (value instanceof Boolean isOn) {
      return !isOn || guests.add(Pattern.compile(ServerSettings.LOCAL_ORIGINS));
    }
    List<String> origins = AppSettingsBuilder.texts(value);
    if (origins == null || origins.stream().anyMatch(each -> originOf(each) == null)) {
      return false;
    }
    for (String each : origins) {
      String exact = "^" + Pattern.quote(requireNonNull(originOf(each))) + "$";
      guests.add(Pattern.compile(exact, Pattern.CASE_INSENSITIVE));
    }
    return true;
  }

  private boolean origin(@Nullable Object value) {
    String given = originOf(value);
    origin = given != null ? given : origin;
    return given != null;
  }

  private static @Nullable String originOf(@Nullable Object value) {
    URI url = address(value, Set.of("http", "https"));
    return url == null || !url.getRawAuthority().matches("[\\w.:\\[\\]-]+")
        ? null
        : url.getScheme() + "://" + url.getRawAuthority();
  }

  private static @Nullable URI address(@Nullable Object value, Set<String> schemes) {
    try {
      URI url = new URI(String.valueOf(value));
      return url.getAuthority() != null && schemes.contains(String.valueOf(url.getScheme()))
          ? url
          : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  private static boolean isRegex(String path) {
    try {
      return Pattern.compile(path).pattern().startsWith("^");
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
