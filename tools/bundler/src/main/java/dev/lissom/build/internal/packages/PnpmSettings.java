package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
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

  private static final Pattern CREDENTIAL =
      Pattern.compile(
          "(?m)^\\h*(//[^\\s=$]+:(?:_authToken|_auth|_password|username))\\h*=\\h*\"?([^\"\\s]*\\$\\{[^\"\\s]*)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)\\??}");

  private final Map<String, String> variables;

  private PnpmSettings(Map<String, String> environment) {
    variables = new TreeMap<>(environment);
  }

  static Map<String, String> of(
      Map<String, String> environment, Network network, Path root, Map<String, String> overrides)
      throws IOException {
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
    settings.set("OVERRIDES", overrides.isEmpty() ? null : JsonText.of(overrides));
    settings.addCredentials(root.resolve(".npmrc"), environment);
    // Git would ask for a password on a terminal that nobody is watching.
    settings.variables.putIfAbsent("GIT_TERMINAL_PROMPT", "0");
    settings.variables.remove("FORCE_COLOR");
    settings.variables.put("NO_COLOR", "1");
    return settings.variables;
  }

  /** npm fills variables into the credentials in a project's file; pnpm only in the user's. */
  private void addCredentials(Path npmrc, Map<String, String> environment) throws IOException {
    if (!Files.isRegularFile(npmrc)) {
      return;
    }
    Matcher line = CREDENTIAL.matcher(new String(Files.readAllBytes(npmrc), UTF_8));
    while (line.find()) {
      String value =
          VARIABLE
              .matcher(line.group(2))
              .replaceAll(
                  use -> Matcher.quoteReplacement(environment.getOrDefault(use.group(1), "")));
      if (!value.isEmpty()) {
        variables.putIfAbsent("pnpm_config_" + line.group(1), value);
      }
    }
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
