package dev.lissom.build.internal.packages;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables that pnpm runs with. Secrets go here, since anyone can read a command line. */
final class PnpmSettings {
  private static final String PREFIX = "PNPM_CONFIG_";

  /** What keeps pnpm from running a project's code, fetching other tools, or asking questions. */
  private static final Map<String, String> FIXED =
      Map.of(
          "IGNORE_SCRIPTS", "true",
          "IGNORE_PNPMFILE", "true",
          "PM_ON_FAIL", "ignore",
          "RUNTIME", "false",
          "RUNTIME_ON_FAIL", "ignore",
          "IGNORE_WORKSPACE_ROOT_CHECK", "true",
          "UPDATE_NOTIFIER", "false",
          "CONFIRM_MODULES_PURGE", "false",
          "OPTIMISTIC_REPEAT_INSTALL", "false");

  /** With pnpm's own pauses, a registry that is down takes over a minute to report. */
  private static final Map<String, String> DEFAULTS =
      Map.of("FETCH_RETRY_MINTIMEOUT", "1000", "FETCH_RETRY_MAXTIMEOUT", "5000");

  /** npm's variables that pnpm does not read, with its names for them. */
  private static final Map<String, String> FROM_NPM =
      Map.of(
          "NPM_CONFIG_REGISTRY", "REGISTRY",
          "NPM_CONFIG_PROXY", "PROXY",
          "NPM_CONFIG_HTTPS_PROXY", "HTTPS_PROXY",
          "NPM_CONFIG_NOPROXY", "NO_PROXY",
          "NPM_CONFIG_STRICT_SSL", "STRICT_SSL",
          "NPM_CONFIG_OFFLINE", "OFFLINE");

  private static final Pattern PATH =
      Pattern.compile("(?i)NODE_EXTRA_CA_CERTS|p?npm_config_(?:\\w*_dir|\\w*file|userconfig)");

  private final Map<String, String> variables;

  private PnpmSettings(Map<String, String> environment) {
    variables = new TreeMap<>(environment);
  }

  /** A relative path is from the project, and pnpm starts elsewhere. */
  static Map<String, String> withWholePaths(Map<String, String> environment, Path root) {
    Map<String, String> whole = new TreeMap<>(environment);
    whole.replaceAll(
        (name, value) ->
            PATH.matcher(name).matches() && value.matches("(?!true$|false$)[\\w.][\\w./\\\\ -]*")
                ? root.resolve(value).toString()
                : value);
    return whole;
  }

  /** The credentials are those of the project's {@code .npmrc} that had a variable, by key. */
  static Map<String, String> of(
      Map<String, String> environment, Network network, Map<String, String> credentials) {
    PnpmSettings settings = new PnpmSettings(environment);
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      String name = variable.getKey().toUpperCase(Locale.ROOT);
      String setting = FROM_NPM.get(name);
      if (setting != null) {
        settings.suggest(setting, variable.getValue());
      } else if (name.equals("NPM_CONFIG_CAFILE")) {
        settings.variables.put("NODE_EXTRA_CA_CERTS", variable.getValue());
      }
    }
    DEFAULTS.forEach(settings::suggest);
    FIXED.forEach(settings::set);
    settings.set("OFFLINE", network.offline() ? "true" : null);
    settings.set("HTTP_PROXY", network.httpProxy());
    settings.set("HTTPS_PROXY", network.httpsProxy());
    settings.set("NO_PROXY", network.noProxy());
    credentials.forEach(
        (key, value) -> settings.variables.putIfAbsent("pnpm_config_" + key, value));
    // Git would ask for a password on a terminal that nobody is watching.
    settings.variables.putIfAbsent("GIT_TERMINAL_PROMPT", "0");
    settings.variables.remove("FORCE_COLOR");
    settings.variables.put("NO_COLOR", "1");
    return settings.variables;
  }

  private void set(String setting, @Nullable String value) {
    if (value != null) {
      variables.keySet().removeIf((PREFIX + setting)::equalsIgnoreCase);
      variables.put(PREFIX + setting, value);
    }
  }

  private void suggest(String setting, String value) {
    if (variables.keySet().stream().noneMatch((PREFIX + setting)::equalsIgnoreCase)) {
      variables.put(PREFIX + setting, value);
    }
  }
}
