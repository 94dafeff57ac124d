package dev.lissom.build.internal.packages;

import dev.lissom.toolchain.NativeTools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What the user has set for npm and pnpm outside any project. pnpm reads it for itself. */
final class UserConfig {
  private static final Pattern PROXY = Pattern.compile("(?:https?|all)?proxy");
  private static final Pattern CREDENTIAL =
      Pattern.compile("(?:.*:)?(?:auth|authtoken|password|tokenhelper)");

  private final Map<String, String> settings = new HashMap<>();
  private final Set<String> proxies = new HashSet<>();

  UserConfig(Map<String, String> environment, Network network) throws PackageException {
    Map<String, String> fromVariables = new TreeMap<>();
    for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
      String name = variable.getKey().replaceFirst("(?i)^p?npm_config_", "");
      if (!name.equals(variable.getKey()) || isProxy(name)) {
        fromVariables.put(name, variable.getValue());
      }
    }
    fromVariables.forEach(this::add);
    Path folder = pnpmFolder(environment);
    if (Files.isRegularFile(folder.resolve("config.yaml"))) {
      Yaml.read(folder.resolve("config.yaml")).forEach((key, value) -> add("" + key, "" + value));
    }
    String named = settings.getOrDefault("npmrcauthfile", settings.get("userconfig"));
    Path npmrc = Texts.path(home(environment), named == null ? Npmrc.NAME : named);
    for (Path file : List.of(folder.resolve("auth.ini"), npmrc)) {
      Npmrc.read(file).forEach(line -> add(line.key(), line.value()));
    }
    fromVariables.forEach(this::add);
    add("http-proxy", Objects.toString(network.httpProxy(), ""));
    add("https-proxy", Objects.toString(network.httpsProxy(), ""));
  }

  static boolean isProxy(String key) {
    return PROXY.matcher(spelling(key)).matches();
  }

  /** A proxy's host and port. */
  static String hostOf(String proxy) {
    return proxy.replaceFirst("^(\\w+://)?([^/\\\\#?@\\s;]*@)?", "").replaceFirst("/$", "");
  }

  boolean states(String key) {
    return settings.containsKey(spelling(key));
  }

  boolean states(String key, String value) {
    return value.equals(settings.get(spelling(key)));
  }

  boolean isOn(String key) {
    return "true".equals(settings.get(spelling(key)));
  }

  Set<String> proxies() {
    return proxies;
  }

  boolean hasCredentials() {
    return settings.entrySet().stream()
        .anyMatch(
            setting ->
                CREDENTIAL.matcher(setting.getKey()).matches()
                    || (setting.getKey().endsWith("registry")
                        && setting.getValue().matches("\\w+://[^/]*@.*")));
  }

  private void add(String key, String value) {
    if (!value.isEmpty()) {
      settings.put(spelling(key), value);
      if (isProxy(key)) {
        proxies.add(hostOf(value));
      }
    }
  }

  /** One spelling for {@code https-proxy}, {@code httpsProxy} and {@code HTTPS_PROXY}. */
  private static String spelling(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

  private static Path home(Map<String, String> environment) {
    String variable = NativeTools.platform().startsWith("windows") ? "USERPROFILE" : "HOME";
    return Path.of(environment.getOrDefault(variable, System.getProperty("user.home")));
  }

  private static Path pnpmFolder(Map<String, String> environment) {
    String own = environment.getOrDefault("PNPM_CONFIG_HOME", "");
    String shared = environment.getOrDefault("XDG_CONFIG_HOME", "");
    if (!own.isEmpty() || !shared.isEmpty()) {
      return own.isEmpty() ? Path.of(shared, "pnpm") : Path.of(own);
    }
    String platform = NativeTools.platform();
    if (platform.startsWith("windows")) {
      String local = home(environment).resolve("AppData/Local").toString();
      return Path.of(environment.getOrDefault("LOCALAPPDATA", local), "pnpm", "config");
    }
    return home(environment)
        .resolve(platform.startsWith("macos") ? "Library/Preferences/pnpm" : ".config/pnpm");
  }
}
